package org.sarig.internal.analyzer;

import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Readings;

/** Lists the readings of a token. Implementations are read-only and safe to share. */
public interface Analyzer {
  /** Returns at least one reading of a token in its normalized spelling, likeliest first. */
  Readings analyze(String key);

  /**
   * Returns 0 for an unknown token, about 1 if only a lexicon knows it, more if the treebank does.
   */
  double familiarity(String key);

  /** Returns an analyzer that also knows a user's words. */
  Analyzer with(WordList words);

  void write(SectionWriter out);
}
