package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Writes the text of each sentence on a line of its own. */
@ResourceMetaData(name = "Sarig text writer")
@TypeCapability(inputs = {TypeNames.METADATA, TypeNames.SENTENCE, TypeNames.TOKEN})
public final class SarigTextWriter extends FormatWriterBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigTextWriter() {
    super(OutputFormat.TEXT);
  }
}
