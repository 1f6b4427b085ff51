package org.sarig.internal.evaluation;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.lattice.Morpheme;

/**
 * How well the probabilities of a system's words say whether their form, tag and features are
 * right.
 */
final class Calibration {
  /** A probability is written with four decimals. */
  private static final int STEPS = 10_000;

  private static final int BINS = 10;

  // By probability, in steps. They are made with the first word that has one.
  private long[] words = new long[0];
  private long[] wrong = new long[0];

  /** Counts a passage whose words are aligned with the gold. */
  void add(Passage gold, Passage system) {
    Set<ScoredWord> right = Collections.newSetFromMap(new IdentityHashMap<>());
    for (ScoredWord word : gold.words) {
      if (word.aligned != null && Agreement.tagAndFeatures(plain(word), plain(word.aligned))) {
        right.add(word.aligned);
      }
    }
    for (ScoredWord word : system.words) {
      if (word.word.probability() >= 0 && word.word.probability() <= 1) {
        words = words.length > 0 ? words : new long[STEPS + 1];
        wrong = wrong.length > 0 ? wrong : new long[STEPS + 1];
        int step = (int) Math.round(word.word.probability() * STEPS);
        words[step]++;
        wrong[step] += right.contains(word) ? 0 : 1;
      }
    }
  }

  /** ExtPos comes from the tree, of which a word's probability says nothing. */
  private static Morpheme plain(ScoredWord word) {
    String features = word.morpheme.features();
    return features.contains("ExtPos")
        ? word.morpheme.withFeatures(Features.filter(features, name -> !name.equals("ExtPos")))
        : word.morpheme;
  }

  Map<String, Tally> tallies() {
    Map<String, Tally> tallies = new LinkedHashMap<>();
    long all = Arrays.stream(words).sum();
    if (all > 0) {
      long errors = Arrays.stream(wrong).sum();
      tallies.put("Calibration-Error", new Tally(gap(), all * STEPS, all * STEPS));
      tallies.put("Errors-Least-Sure", new Tally(errorsAmongLeastSure(all / 10), errors, errors));
    }
    return tallies;
  }

  /** Sums over bins how far the expected number of right words is from the true one, in steps. */
  private long gap() {
    long[] gaps = new long[BINS];
    for (int step = 0; step <= STEPS; step++) {
      gaps[Math.min(BINS - 1, step * BINS / STEPS)] +=
          step * words[step] - STEPS * (words[step] - wrong[step]);
    }
    return Arrays.stream(gaps).map(Math::abs).sum();
  }

  private long errorsAmongLeastSure(long count) {
    double errors = 0;
    long left = count;
    for (int step = 0; left > 0; step++) {
      long taken = Math.min(left, words[step]);
      errors += taken == 0 ? 0 : (double) wrong[step] * taken / words[step];
      left -= taken;
    }
    return Math.round(errors);
  }
}
