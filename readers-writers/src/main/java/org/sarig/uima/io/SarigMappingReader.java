package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Reads YAP mappings, which are lattices of one path, as tagged words. */
@ResourceMetaData(name = "Sarig mapping reader")
@TypeCapability(
    outputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.SURFACE_FORM,
      TypeNames.TOKEN_FORM,
      TypeNames.LEMMA,
      TypeNames.PART_OF_SPEECH,
      TypeNames.FEATURES
    })
public final class SarigMappingReader extends FormatReaderBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigMappingReader() {
    super(InputFormat.MAPPING);
  }
}
