package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Writes a bracketed tree a line: the words, their tags and the Constituents above them. */
@ResourceMetaData(name = "Sarig bracketed tree writer")
@TypeCapability(
    inputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.SURFACE_FORM,
      TypeNames.TOKEN_FORM,
      TypeNames.PART_OF_SPEECH,
      TypeNames.CONSTITUENT
    })
public final class SarigPtbWriter extends FormatWriterBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigPtbWriter() {
    super(OutputFormat.PTB);
  }
}
