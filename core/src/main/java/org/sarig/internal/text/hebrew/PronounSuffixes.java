package org.sarig.internal.text.hebrew;

import java.util.List;
import java.util.Map;
import org.sarig.internal.lattice.Features;

/** The person, number and gender that the letters of a pronoun's suffix stand for. */
final class PronounSuffixes {
  private static final Map<String, List<String>> FEATURES =
      Map.of(
          "י", List.of("Number=Sing", "Person=1"),
          "ך", List.of("Number=Sing", "Person=2"),
          "ה", List.of("Gender=Fem", "Number=Sing", "Person=3"),
          "ו", List.of("Gender=Masc", "Number=Sing", "Person=3"),
          "כם", List.of("Gender=Masc", "Number=Plur", "Person=2"),
          "כן", List.of("Gender=Fem", "Number=Plur", "Person=2"),
          "ם", List.of("Gender=Masc", "Number=Plur", "Person=3"),
          "ן", List.of("Gender=Fem", "Number=Plur", "Person=3"),
          "הם", List.of("Gender=Masc", "Number=Plur", "Person=3"),
          "הן", List.of("Gender=Fem", "Number=Plur", "Person=3"));

  private PronounSuffixes() {}

  /** Gives a pronoun the values that its letters call for, of the features that it has. */
  static List<String> corrected(String letters, List<String> features) {
    List<String> right = FEATURES.getOrDefault(letters, List.of());
    return features.stream()
        .map(
            pair ->
                right.stream()
                    .filter(own -> Features.name(own).equals(Features.name(pair)))
                    .findFirst()
                    .orElse(pair))
        .toList();
  }
}
