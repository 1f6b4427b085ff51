package org.sarig.internal.corpus;

import org.sarig.internal.lattice.Morpheme;

/**
 * A syntactic word: one row of a CoNLL-U file. Text without a value is the empty string.
 *
 * @param head the head's position among the sentence's words, from 1; 0 for the root; or {@link
 *     #NO_HEAD}
 * @param probability the word's posterior, or NaN where the model gives none
 */
public record Word(
    Morpheme morpheme, int head, String relation, String deps, String misc, double probability) {
  public static final int NO_HEAD = -1;

  public Word(Morpheme morpheme) {
    this(morpheme, NO_HEAD, "");
  }

  public Word(Morpheme morpheme, int head, String relation) {
    this(morpheme, head, relation, "", "", Double.NaN);
  }

  public Word attached(int newHead, String newRelation) {
    return new Word(morpheme, newHead, newRelation, deps, misc, probability);
  }

  public Word withProbability(double newProbability) {
    return new Word(morpheme, head, relation, deps, misc, newProbability);
  }

  public Word withMorpheme(Morpheme newMorpheme) {
    return new Word(newMorpheme, head, relation, deps, misc, probability);
  }
}
