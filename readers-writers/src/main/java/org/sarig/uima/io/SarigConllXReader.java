package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Reads CoNLL-X. The format has no text, so the words are joined by spaces. */
@ResourceMetaData(name = "Sarig CoNLL-X reader")
@TypeCapability(
    outputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.SURFACE_FORM,
      TypeNames.TOKEN_FORM,
      TypeNames.LEMMA,
      TypeNames.PART_OF_SPEECH,
      TypeNames.FEATURES,
      TypeNames.DEPENDENCY
    })
public final class SarigConllXReader extends ConllReaderBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigConllXReader() {
    super(InputFormat.CONLLX);
  }
}
