package org.sarig.internal.analyzer;

import java.util.List;
import java.util.stream.Collectors;
import org.sarig.SarigException;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Strings;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.Spelling;

/** A treebank token with its words, all in normalized spelling. */
record GoldToken(String key, List<Morpheme> words) {
  static GoldToken of(Token token) {
    return new GoldToken(Spelling.key(token.form()), token.morphemes());
  }

  /** Says whether a token has words, with its own digits and no placeholder or misspelling. */
  static boolean isSound(Token token) {
    return !token.words().isEmpty()
        && !token.hasPlaceholderWord()
        && Strings.digits(token.form())
            .equals(
                Strings.digits(
                    token.morphemes().stream().map(Morpheme::form).collect(Collectors.joining())))
        && token.words().stream()
            .noneMatch(word -> word.morpheme().features().contains("Typo=Yes"));
  }

  /** Counts the sound tokens of a treebank. */
  static Counter<GoldToken> count(List<Sentence> sentences) {
    Counter<GoldToken> tokens = new Counter<>();
    for (Sentence sentence : sentences) {
      for (Token token : sentence.tokens()) {
        if (isSound(token)) {
          tokens.add(of(token));
        }
      }
    }
    if (tokens.total() == 0) {
      throw new SarigException("the training data has no usable token");
    }
    return tokens;
  }
}
