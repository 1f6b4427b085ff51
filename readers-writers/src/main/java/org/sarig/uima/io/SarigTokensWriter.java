package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Writes YAP's input: a token a line, and an empty line after each sentence. */
@ResourceMetaData(name = "Sarig tokens writer")
@TypeCapability(
    inputs = {TypeNames.METADATA, TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.SURFACE_FORM})
public final class SarigTokensWriter extends FormatWriterBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigTokensWriter() {
    super(OutputFormat.TOKENS);
  }
}
