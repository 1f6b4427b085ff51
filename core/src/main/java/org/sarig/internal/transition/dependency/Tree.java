package org.sarig.internal.transition.dependency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;

/**
 * A labelled dependency tree.
 *
 * @param heads the index of each word's head, from 0, or {@link #ROOT}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Tree(int[] heads, String[] relations) {
  public static final int ROOT = -1;

  public static Tree of(List<Word> words) {
    return new Tree(
        words.stream().mapToInt(word -> word.head() - 1).toArray(),
        words.stream().map(Word::relation).toArray(String[]::new));
  }

  /** Names what keeps this from being one tree, or returns null. */
  public @Nullable String fault() {
    if (Arrays.stream(heads).anyMatch(head -> head < ROOT || head >= heads.length)) {
      return "a missing head";
    }
    long roots = Arrays.stream(heads).filter(head -> head == ROOT).count();
    if (roots != 1) {
      return roots == 0 ? "no root" : "several roots";
    }
    for (int word = 0; word < heads.length; word++) {
      int steps = 0;
      for (int above = word; above != ROOT; above = heads[above]) {
        if (++steps > heads.length) {
          return "a cycle";
        }
      }
    }
    return null;
  }

  /** Returns a sentence with this tree over its words. */
  public Sentence attach(Sentence sentence) {
    List<Token> tokens = new ArrayList<>(sentence.tokens().size());
    int next = 0;
    for (Token token : sentence.tokens()) {
      Word[] words = new Word[token.words().size()];
      for (int w = 0; w < words.length; w++, next++) {
        words[w] = token.words().get(w).attached(heads[next] + 1, relations[next]);
      }
      tokens.add(token.withWords(List.of(words)));
    }
    return sentence.withTokens(tokens);
  }
}
