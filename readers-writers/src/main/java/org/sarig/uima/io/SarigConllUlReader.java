package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.uima.internal.cas.TypeNames;

/** Reads CoNLL-UL lattices, for a disambiguator or the joint parser to decode. */
@ResourceMetaData(name = "Sarig CoNLL-UL reader")
@TypeCapability(
    outputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.LATTICE,
      TypeNames.CONLLU_SENTENCE,
      TypeNames.CONLLU_TOKEN
    })
public final class SarigConllUlReader extends FormatReaderBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigConllUlReader() {
    super(InputFormat.CONLLUL);
  }
}
