package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Writes CoNLL-U as the command does: with the text as typed, range lines and SpaceAfter. */
@ResourceMetaData(name = "Sarig CoNLL-U writer")
@TypeCapability(
    inputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.SURFACE_FORM,
      TypeNames.TOKEN_FORM,
      TypeNames.LEMMA,
      TypeNames.PART_OF_SPEECH,
      TypeNames.FEATURES,
      TypeNames.DEPENDENCY,
      TypeNames.PROBABILITY,
      TypeNames.CONLLU_SENTENCE,
      TypeNames.CONLLU_TOKEN,
      TypeNames.CONLLU_WORD
    })
public final class SarigConllUWriter extends FormatWriterBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigConllUWriter() {
    super(OutputFormat.CONLLU);
  }
}
