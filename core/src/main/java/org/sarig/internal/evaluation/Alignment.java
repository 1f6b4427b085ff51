package org.sarig.internal.evaluation;

import java.util.List;

/**
 * Pairs gold words with a system's, as the CoNLL 2018 shared task does. Whole tokens are paired by
 * their spans. Where either side has a multi-word token, the smallest stretch that cuts no such
 * token is taken from both, and its words are paired by the longest common subsequence of forms.
 */
final class Alignment {
  private final Cursor gold;
  private final Cursor system;

  private static final class Cursor {
    final List<ScoredWord> words;
    int position;

    Cursor(List<ScoredWord> words) {
      this.words = words;
    }

    boolean hasMore() {
      return position < words.size();
    }

    ScoredWord peek() {
      return words.get(position);
    }

    ScoredWord take() {
      return words.get(position++);
    }

    int begin() {
      return hasMore() ? peek().span.begin() : Integer.MAX_VALUE;
    }

    boolean isBefore(int end) {
      return hasMore() && (peek().fused ? begin() < end : peek().span.end() <= end);
    }
  }

  private Alignment(Passage gold, Passage system) {
    this.gold = new Cursor(gold.words);
    this.system = new Cursor(system.words);
  }

  /** Sets {@link ScoredWord#aligned} on both sides. */
  static void align(Passage gold, Passage system) {
    new Alignment(gold, system).run();
  }

  private void run() {
    while (gold.hasMore() && system.hasMore()) {
      if (gold.peek().fused || system.peek().fused) {
        alignStretch();
      } else if (gold.peek().span.equals(system.peek().span)) {
        pair(gold.take(), system.take());
      } else {
        takeEarlier();
      }
    }
  }

  private ScoredWord takeEarlier() {
    return gold.begin() <= system.begin() ? gold.take() : system.take();
  }

  private void alignStretch() {
    Cursor fused = gold.peek().fused ? gold : system;
    Cursor other = gold.peek().fused ? system : gold;
    int end = fused.peek().span.end();
    if (!other.peek().fused && other.begin() < fused.begin()) {
      other.take();
    }
    int firstGold = gold.position;
    int firstSystem = system.position;
    // One word is always taken, so that a token of spaces alone cannot stall the alignment.
    do {
      ScoredWord word = takeEarlier();
      end = word.fused ? Math.max(end, word.span.end()) : end;
    } while (gold.isBefore(end) || system.isBefore(end));
    pairSubsequence(
        gold.words.subList(firstGold, gold.position),
        system.words.subList(firstSystem, system.position));
  }

  private static void pairSubsequence(List<ScoredWord> gold, List<ScoredWord> system) {
    int[][] longest = new int[gold.size() + 1][system.size() + 1];
    for (int g = gold.size() - 1; g >= 0; g--) {
      for (int s = system.size() - 1; s >= 0; s--) {
        int paired = sameForm(gold.get(g), system.get(s)) ? 1 + longest[g + 1][s + 1] : 0;
        longest[g][s] = Math.max(paired, Math.max(longest[g + 1][s], longest[g][s + 1]));
      }
    }
    int g = 0;
    int s = 0;
    while (g < gold.size() && s < system.size()) {
      if (sameForm(gold.get(g), system.get(s))) {
        pair(gold.get(g++), system.get(s++));
      } else if (longest[g][s] == longest[g + 1][s]) {
        g++;
      } else {
        s++;
      }
    }
  }

  private static boolean sameForm(ScoredWord gold, ScoredWord system) {
    return Agreement.sameIgnoringCase(gold.morpheme.form(), system.morpheme.form());
  }

  private static void pair(ScoredWord gold, ScoredWord system) {
    gold.aligned = system;
    system.aligned = gold;
  }
}
