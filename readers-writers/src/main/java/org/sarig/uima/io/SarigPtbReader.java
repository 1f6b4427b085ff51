package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Reads bracketed trees. The format has no text, so the words are joined by spaces. */
@ResourceMetaData(name = "Sarig bracketed tree reader")
@TypeCapability(
    outputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.SURFACE_FORM,
      TypeNames.TOKEN_FORM,
      TypeNames.PART_OF_SPEECH,
      TypeNames.CONSTITUENT
    })
public final class SarigPtbReader extends FormatReaderBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigPtbReader() {
    super(InputFormat.PTB);
  }
}
