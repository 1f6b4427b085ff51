package org.sarig.internal.lattice;

/**
 * One word of one reading of a token: the papers' morphosyntactic representation. A field without a
 * value is the empty string, so that "_" stays ordinary text.
 *
 * @param features as in CoNLL-U: {@code Name=Value} pairs joined by "|"
 */
public record Morpheme(String form, String lemma, String upos, String xpos, String features) {
  public Morpheme withForm(String newForm) {
    return new Morpheme(newForm, lemma, upos, xpos, features);
  }

  public Morpheme withLemma(String newLemma) {
    return new Morpheme(form, newLemma, upos, xpos, features);
  }

  public Morpheme withFeatures(String newFeatures) {
    return new Morpheme(form, lemma, upos, xpos, newFeatures);
  }
}
