package org.sarig.internal.scoring.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.lattice.Features;

/** A list of morphological features, taken apart once for all the words that have it. */
final class FeatureCode {
  private static final int AGREEING = 4;

  /** The features that have an attribute of their own, by their UD and SPMRL names. */
  private static final Map<String, Integer> SLOTS =
      Map.of(
          "Gender",
          0,
          "gen",
          0,
          "Number",
          1,
          "num",
          1,
          "Person",
          2,
          "per",
          2,
          "Case",
          3,
          "Definite",
          4);

  /** The features that change what a word can do in a sentence. */
  private static final Set<String> KIND_NAMES =
      Set.of("VerbForm", "VerbType", "PronType", "Definite", "Poss", "Polarity");

  final int[] pairs;
  final int all;

  /** The features that say what kind of word it is, rather than how it inflects. */
  final int kind;

  final int[] slots = new int[AGREEING + 1];

  /** A bit for each value, since a word may have several, as in {@code Gender=Fem,Masc}. */
  private final long[] values = new long[AGREEING + 1];

  private FeatureCode(String features) {
    List<String> split = Features.split(features);
    pairs = new int[split.size()];
    int kindSum = 0;
    for (int i = 0; i < pairs.length; i++) {
      String pair = split.get(i);
      String name = Features.name(pair);
      pairs[i] = Hashing.of(pair);
      kindSum += KIND_NAMES.contains(name) || pair.equals("tense=TOINFINITIVE") ? pairs[i] : 0;
      Integer slot = SLOTS.get(name);
      if (slot != null && name.length() < pair.length()) {
        slots[slot] += pairs[i];
        for (String value : pair.substring(name.length() + 1).split(",", -1)) {
          values[slot] |= value.equals("A") ? -1 : 1L << value.hashCode() % 61;
        }
      }
    }
    // Sums, so that the order of the features does not matter.
    all = Arrays.stream(pairs).sum();
    kind = kindSum;
  }

  static FeatureCode of(String features) {
    return new FeatureCode(features);
  }

  int agreement(FeatureCode other) {
    int agreement = 0;
    for (int i = 0; i < AGREEING; i++) {
      boolean both = values[i] != 0 && other.values[i] != 0;
      agreement = 3 * agreement + (!both ? 0 : (values[i] & other.values[i]) != 0 ? 1 : 2);
    }
    return agreement;
  }
}
