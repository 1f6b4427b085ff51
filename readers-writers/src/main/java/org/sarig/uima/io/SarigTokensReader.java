package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Reads YAP's input: a token a line, and an empty line after each sentence. */
@ResourceMetaData(name = "Sarig tokens reader")
@TypeCapability(outputs = {TypeNames.METADATA, TypeNames.SENTENCE, TypeNames.TOKEN})
public final class SarigTokensReader extends FormatReaderBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigTokensReader() {
    super(InputFormat.TOKENS);
  }
}
