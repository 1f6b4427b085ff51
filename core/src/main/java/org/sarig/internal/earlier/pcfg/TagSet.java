package org.sarig.internal.earlier.pcfg;

import java.util.regex.Pattern;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.lattice.Morpheme;

/** How much of a word's morphology the grammar sees. */
public enum TagSet {
  /** Bare parts of speech. */
  A,
  /** As A, and words with a possessive suffix stand apart. */
  B,
  /** As B, and infinitives stand apart. */
  C;

  static final String POSSESSED = "Possessed=Yes";
  static final String INFINITIVE = "VerbForm=Inf";

  // Besides our own marks, those of UD's layered features and of the SPMRL scheme.
  private static final Pattern POSSESSIVE_MARK = Pattern.compile(POSSESSED + "|\\[psor]=|suf_per=");
  private static final Pattern INFINITIVE_MARK = Pattern.compile(INFINITIVE + "|=TOINFINITIVE");

  /** Returns the word's tag in the grammar. */
  String tagOf(Morpheme word) {
    boolean possessed = this != A && POSSESSIVE_MARK.matcher(word.features()).find();
    boolean infinitive = this == C && INFINITIVE_MARK.matcher(word.features()).find();
    return PhraseTree.tagOf(word) + (possessed ? "+possessed" : "") + (infinitive ? "+inf" : "");
  }
}
