package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.List;
import java.util.function.Predicate;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.text.language.WordClass;
import org.sarig.internal.text.language.WordShape;

/** Which readings cannot be, by what the language knows of its letters and points. */
public final class ReadingRules {
  private ReadingRules() {}

  /** Says what a word with these tags must look like. */
  public static WordShape shape(Morpheme tags) {
    return LANGUAGE.shape(Features.split(tags.features()));
  }

  /** Corrects a pronoun that is written as a suffix, where its letters decide its features. */
  public static Morpheme suffix(Morpheme word) {
    return word.upos().equals("PRON")
        ? word.withFeatures(
            String.join("|", LANGUAGE.suffixFeatures(word.form(), Features.split(word.features()))))
        : word;
  }

  /** Says whether these letters, with a quote after them or not, could be nothing but prefixes. */
  public static boolean isPrefix(String letters) {
    String bare = letters.endsWith("\"") ? letters.substring(0, letters.length() - 1) : letters;
    return !bare.isEmpty() && LANGUAGE.is(WordClass.PREFIX, bare);
  }

  /** Keeps the readings that a token's points allow, or all if they allow none. */
  public static Readings byPoints(Readings readings, String typed, Spelling spelling) {
    if (typed.chars().noneMatch(LANGUAGE::isPoint)) {
      return readings;
    }
    Predicate<Reading> allowed = LANGUAGE.allowedByPoints(spelling.key(), spelling.clusters(typed));
    List<Reading> kept =
        readings.all().stream()
            .filter(allowed.or(reading -> reading.evidence().host().fromUser()))
            .toList();
    return kept.isEmpty() ? readings : new Readings(readings.key(), kept);
  }
}
