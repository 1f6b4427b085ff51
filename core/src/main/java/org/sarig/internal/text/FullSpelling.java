package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sarig.internal.text.language.Insertion;

/**
 * Turns a pointed token into ordinary unpointed spelling, which has more letters.
 *
 * <p>The language lists where a vowel letter may go, each with odds. The points alone do not settle
 * it, since the rules depend on the word's pattern and on where its prefixes end. So every
 * combination is tried, and the one with the best sum of odds and familiarity wins. An unknown word
 * gets what the rules favour.
 */
final class FullSpelling {
  /** Longer tokens are no words. */
  private static final int MAX_LETTERS = 40;

  /** Only this many insertions, the least sure ones, are tried both ways. */
  private static final int MAX_OPEN = 5;

  /** In the units of {@link Insertion#odds}: what being a known word is worth. */
  private static final double KNOWN = 4;

  private FullSpelling() {}

  static Spelling choose(
      String typed, Spelling stripped, Rules rules, ToDoubleFunction<String> familiarity) {
    if (stripped.key().length() > MAX_LETTERS) {
      return stripped;
    }
    List<Insertion> insertions =
        LANGUAGE.insertions(stripped.key(), stripped.clusters(typed), rules.isEveryday());
    if (insertions.isEmpty()) {
      return stripped;
    }
    List<Insertion> open = new ArrayList<>(insertions);
    open.sort(Comparator.comparingDouble(insertion -> Math.abs(insertion.odds())));
    open = open.subList(0, Math.min(open.size(), MAX_OPEN));

    Spelling best = stripped;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int choice = 0; choice < 1 << open.size(); choice++) {
      List<Insertion> made = new ArrayList<>();
      double score = 0;
      for (Insertion insertion : insertions) {
        int bit = open.indexOf(insertion);
        if (bit < 0 ? insertion.odds() > 0 : (choice >> bit & 1) == 1) {
          made.add(insertion);
          score += insertion.odds();
        }
      }
      Spelling candidate = insert(stripped, made, typed.length());
      double familiar = familiarity.applyAsDouble(candidate.key());
      score += (familiar > 0 ? KNOWN : 0) + Math.log1p(familiar);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  /** An added letter has no typed one; a cut on either side of it falls after its consonant. */
  private static Spelling insert(Spelling stripped, List<Insertion> insertions, int typedLength) {
    SpellingBuilder key = new SpellingBuilder(typedLength);
    int next = 0;
    for (int i = 0; i < stripped.key().length(); i++) {
      key.append(stripped.key().charAt(i), stripped.typedOffset(i));
      for (; next < insertions.size() && insertions.get(next).after() == i; next++) {
        key.append(insertions.get(next).letter(), stripped.typedOffset(i + 1));
      }
    }
    return key.build();
  }
}
