package org.sarig.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.sarig.internal.model.Engine;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.TypeNames;

/**
 * Chooses a reading for each token and writes its words, with their tags, lemmas and features. It
 * honours the lattices that it finds, and analyzes by itself the tokens that have none.
 */
@ResourceMetaData(name = "Sarig morphological disambiguator")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {
      TypeNames.TOKEN,
      TypeNames.SURFACE_FORM,
      TypeNames.TOKEN_FORM,
      TypeNames.PART_OF_SPEECH,
      TypeNames.LEMMA,
      TypeNames.FEATURES,
      TypeNames.PROBABILITY,
      TypeNames.TAGSET
    })
public final class SarigDisambiguator extends DecoderBase {
  /** For UIMA, which makes components from their descriptions. */
  public SarigDisambiguator() {}

  @Override
  void annotate(CasSentence sentence, Engine engine) {
    decode(sentence, engine.model(), engine::tag);
  }
}
