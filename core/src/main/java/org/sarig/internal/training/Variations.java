package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sarig.internal.base.Counter;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;

/**
 * Rewrites some training sentences in ways that real text has and treebanks often lack: without the
 * final stop, as headlines are, and with a hyphen between a prefix and a number.
 */
final class Variations {
  private static final double UNSTOPPED_SHARE = 0.06f;
  private static final double HYPHENATED_SHARE = 0.5;
  private static final String HYPHEN = "-";

  private Variations() {}

  static List<Sentence> apply(List<Sentence> sentences, long seed) {
    Counter<Word> hyphens = new Counter<>();
    sentences.stream()
        .flatMap(sentence -> sentence.words().stream())
        .filter(word -> word.morpheme().form().equals(HYPHEN))
        .forEach(word -> hyphens.add(word.attached(Word.NO_HEAD, word.relation())));
    Random random = new Random(seed);
    List<Sentence> varied = new ArrayList<>();
    for (Sentence original : sentences) {
      Sentence sentence = original;
      if (random.nextDouble() < HYPHENATED_SHARE && hyphens.total() > 0) {
        sentence = hyphenated(sentence, hyphens.top());
      }
      varied.add(random.nextDouble() < UNSTOPPED_SHARE ? unstopped(sentence) : sentence);
    }
    return varied;
  }

  private static Sentence unstopped(Sentence sentence) {
    List<Token> tokens = sentence.tokens();
    List<Word> words = sentence.words();
    boolean removable =
        tokens.size() > 1
            && tokens.get(tokens.size() - 1).form().equals(".")
            && words.get(words.size() - 1).head() != 0
            && words.stream().noneMatch(word -> word.head() == words.size());
    return removable ? sentence.withTokens(tokens.subList(0, tokens.size() - 1)) : sentence;
  }

  /**
   * Splits the first token of prefixes and a number. Offsets are not kept up: learning needs none.
   */
  private static Sentence hyphenated(Sentence sentence, Word hyphen) {
    int position = 0;
    for (int t = 0; t < sentence.tokens().size(); t++) {
      Token token = sentence.tokens().get(t);
      position += token.words().size();
      if (isPrefixedNumber(token)) {
        List<Token> tokens = makeRoom(sentence.tokens(), position);
        List<Word> words = tokens.get(t).words();
        Word number = words.get(words.size() - 1);
        String digits = number.morpheme().form();
        String prefix = token.form().substring(0, token.form().length() - digits.length());
        tokens.set(
            t, new Token(digits, token.begin(), token.spaceAfter()).withWords(List.of(number)));
        tokens.add(
            t,
            new Token(HYPHEN, token.begin(), false)
                .withWords(List.of(hyphen.attached(position + 1, hyphen.relation()))));
        tokens.add(
            t,
            new Token(prefix, token.begin(), false).withWords(words.subList(0, words.size() - 1)));
        return sentence.withTokens(tokens);
      }
    }
    return sentence;
  }

  private static boolean isPrefixedNumber(Token token) {
    if (token.words().size() < 2 || token.lattice() != null) {
      return false;
    }
    String last = token.words().get(token.words().size() - 1).morpheme().form();
    return !last.isEmpty()
        && Character.isDigit(last.charAt(0))
        && Character.isLetter(token.form().charAt(0))
        && token.form().endsWith(last);
  }

  /** Renumbers the heads for a word that will be put in at a position. */
  private static List<Token> makeRoom(List<Token> tokens, int position) {
    List<Token> renumbered = new ArrayList<>();
    for (Token token : tokens) {
      renumbered.add(
          token.withWords(
              token.words().stream()
                  .map(
                      word ->
                          word.head() < position
                              ? word
                              : word.attached(word.head() + 1, word.relation()))
                  .toList()));
    }
    return renumbered;
  }
}
