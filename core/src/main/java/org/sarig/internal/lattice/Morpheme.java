package org.sarig.internal.lattice;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One word of one reading of a token: the papers' morphosyntactic representation. A field without a
 * value is the empty string, so that "_" stays ordinary text.
 *
 * @param features as in CoNLL-U: {@code Name=Value} pairs joined by "|"
 */
public record Morpheme(String form, String lemma, String upos, String xpos, String features) {
  /** Compares first what most often differs; a record's own method is also slow to start. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Morpheme that
        && features.equals(that.features)
        && upos.equals(that.upos)
        && form.equals(that.form)
        && lemma.equals(that.lemma)
        && xpos.equals(that.xpos);
  }

  @Override
  public int hashCode() {
    return 31
            * (31 * (31 * (31 * form.hashCode() + lemma.hashCode()) + upos.hashCode())
                + xpos.hashCode())
        + features.hashCode();
  }

  public Morpheme withForm(String newForm) {
    return new Morpheme(newForm, lemma, upos, xpos, features);
  }

  public Morpheme withLemma(String newLemma) {
    return new Morpheme(form, newLemma, upos, xpos, features);
  }

  public Morpheme withFeatures(String newFeatures) {
    return new Morpheme(form, lemma, upos, xpos, newFeatures);
  }

  /** Says whether another word has this one's form, part of speech and features. */
  public boolean isTaggedLike(Morpheme other) {
    return form.equals(other.form)
        && upos.equals(other.upos)
        && (features.equals(other.features) || Features.difference(features, other.features) == 0);
  }

  /** Says the same of two rows of words. */
  public static boolean areTaggedAlike(List<Morpheme> some, List<Morpheme> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size()).allMatch(w -> some.get(w).isTaggedLike(others.get(w)));
  }
}
