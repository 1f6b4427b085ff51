package org.sarig.internal.evaluation;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarig.internal.lattice.Morpheme;

/** When two values count as the same. The order of features never matters. */
final class Agreement {
  private static final Set<String> UNIVERSAL_FEATURES =
      setOf(
          "PronType NumType Poss Reflex Foreign Abbr Gender Animacy Number Case Definite Degree"
              + " VerbForm Mood Tense Aspect Voice Evident Polarity Person Polite");

  private Agreement() {}

  static Set<String> setOf(String names) {
    return Set.of(names.split(" "));
  }

  static boolean sameIgnoringCase(String a, String b) {
    return a.equals(b) || a.toLowerCase(Locale.ROOT).equals(b.toLowerCase(Locale.ROOT));
  }

  static boolean form(Morpheme gold, Morpheme system) {
    return gold.form().equals(system.form());
  }

  static boolean formAndTag(Morpheme gold, Morpheme system) {
    return form(gold, system) && gold.upos().equals(system.upos());
  }

  static boolean formTagAndFeatures(Morpheme gold, Morpheme system) {
    return form(gold, system) && tagAndFeatures(gold, system);
  }

  static boolean tagAndFeatures(Morpheme gold, Morpheme system) {
    return gold.upos().equals(system.upos())
        && (gold.features().equals(system.features())
            || features(gold)
                .collect(Collectors.toSet())
                .equals(features(system).collect(Collectors.toSet())));
  }

  static boolean universalFeatures(Morpheme gold, Morpheme system) {
    return gold.features().equals(system.features()) || universal(gold).equals(universal(system));
  }

  /** Any lemma is right where the gold has none. */
  static boolean lemma(Morpheme gold, Morpheme system) {
    String lemma = gold.lemma();
    return lemma.isEmpty() || lemma.equals("_") || lemma.equals(system.lemma());
  }

  private static Set<String> universal(Morpheme word) {
    return features(word)
        .filter(feature -> UNIVERSAL_FEATURES.contains(feature.split("=", 2)[0]))
        .collect(Collectors.toSet());
  }

  private static Stream<String> features(Morpheme word) {
    return Arrays.stream(word.features().split("\\|"))
        .filter(feature -> !feature.isEmpty() && !feature.equals("_"));
  }
}
