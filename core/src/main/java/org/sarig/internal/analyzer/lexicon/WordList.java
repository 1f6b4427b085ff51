package org.sarig.internal.analyzer.lexicon;

import java.util.List;
import org.sarig.internal.lattice.Morpheme;

/** A user's own words, tagged in the model's tag set. Safe to share between threads. */
public interface WordList {
  WordList NONE = key -> List.of();

  /** Returns the analyses of a word without prefixes, given in its normalized spelling. */
  List<Morpheme> lookup(String key);
}
