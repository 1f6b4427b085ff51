package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Writes the chosen words as a YAP mapping. */
@ResourceMetaData(name = "Sarig mapping writer")
@TypeCapability(
    inputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.SURFACE_FORM,
      TypeNames.TOKEN_FORM,
      TypeNames.LEMMA,
      TypeNames.PART_OF_SPEECH,
      TypeNames.FEATURES
    })
public final class SarigMappingWriter extends FormatWriterBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigMappingWriter() {
    super(OutputFormat.MAPPING);
  }
}
