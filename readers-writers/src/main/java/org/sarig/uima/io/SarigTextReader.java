package org.sarig.uima.io;

import java.io.IOException;
import java.io.Reader;
import org.apache.uima.fit.descriptor.MimeTypeCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.MimeTypes;
import org.sarig.uima.internal.cas.TypeNames;
import org.sarig.uima.io.internal.BoundedReader;

/**
 * Reads plain text and detects its encoding. It refuses a binary file, a doubtful encoding and a
 * document too large for a CAS.
 */
@ResourceMetaData(name = "Sarig text reader")
@MimeTypeCapability(MimeTypes.TEXT_PLAIN)
@TypeCapability(outputs = TypeNames.METADATA)
public final class SarigTextReader extends ReaderBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigTextReader() {}

  @Override
  void read(Reader text, String name, JCas jcas) throws IOException {
    jcas.setDocumentText(BoundedReader.readText(text, name, false));
  }
}
