package org.sarig.internal.analyzer;

import java.util.List;
import org.sarig.SarigException;
import org.sarig.internal.base.Counter;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.Spelling;

/** A treebank token with its words, all in normalized spelling. */
record GoldToken(String key, List<Morpheme> words) {
  /** Counts the tokens of a treebank, but for those with a placeholder in place of a word. */
  static Counter<GoldToken> count(List<Sentence> sentences) {
    Counter<GoldToken> tokens = new Counter<>();
    for (Sentence sentence : sentences) {
      for (Token token : sentence.tokens()) {
        if (!token.hasPlaceholderWord()) {
          tokens.add(new GoldToken(Spelling.key(token.form()), token.morphemes()));
        }
      }
    }
    if (tokens.total() == 0) {
      throw new SarigException("the training data has no usable token");
    }
    return tokens;
  }
}
