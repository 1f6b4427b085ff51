package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Writes CoNLL-X: the words, their tags and the tree. */
@ResourceMetaData(name = "Sarig CoNLL-X writer")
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
      TypeNames.DEPENDENCY
    })
public final class SarigConllXWriter extends ConllWriterBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigConllXWriter() {
    super(OutputFormat.CONLLX);
  }
}
