package org.sarig.uima.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.model.Engine;

/**
 * Decodes a sentence of any length. Another segmenter's sentences are not ours to cut, so one that
 * is too long for the engine is decoded in parts, whose roots then depend on the first root.
 */
public final class PartwiseDecoding {
  private static final String UNSPECIFIED_RELATION = "dep";

  private PartwiseDecoding() {}

  public static Sentence decode(Sentence sentence, UnaryOperator<Sentence> decoder) {
    return decode(sentence, decoder, Engine.MAX_TOKENS);
  }

  static Sentence decode(Sentence sentence, UnaryOperator<Sentence> decoder, int limit) {
    int length = sentence.tokens().size();
    if (length <= limit) {
      return decoder.apply(sentence);
    }
    List<org.sarig.internal.corpus.Token> tokens = new ArrayList<>();
    int count = 0;
    int root = 0;
    for (int first = 0; first < length; first += limit) {
      var part = sentence.tokens().subList(first, Math.min(length, first + limit));
      int shift = count;
      for (var token : decoder.apply(sentence.withTokens(part)).tokens()) {
        List<Word> words = new ArrayList<>();
        for (Word word : token.words()) {
          count++;
          root = root == 0 && word.head() == 0 ? count : root;
          if (word.head() == 0 && count != root) {
            words.add(word.attached(root, UNSPECIFIED_RELATION));
          } else {
            words.add(word.head() > 0 ? word.attached(word.head() + shift, word.relation()) : word);
          }
        }
        tokens.add(token.withWords(words));
      }
    }
    return sentence.withTokens(tokens);
  }
}
