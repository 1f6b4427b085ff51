package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.function.ToDoubleFunction;
import org.sarig.internal.text.language.WordClass;

/** Finds the ordinary word behind markup, a second gender, stretched letters or a period. */
final class InformalSpelling {
  /** What may stand between a word and the ending of its other gender. */
  static final String GENDER_SIGNS = "/.\\*·";

  private InformalSpelling() {}

  static Spelling best(String typed, ToDoubleFunction<String> familiarity) {
    Spelling plain = Markup.remove(typed);
    Spelling spelling =
        plain == null || plain.key().isEmpty()
            ? Spelling.of(typed).inFull(typed, Rules.EVERYDAY, familiarity)
            : Spelling.of(plain.key())
                .inFull(plain.key(), Rules.EVERYDAY, familiarity)
                .after(plain);
    if (spelling.key().isEmpty() || !LANGUAGE.isLetter(spelling.key().charAt(0))) {
      return spelling;
    }
    spelling = firstGender(spelling, familiarity);
    spelling = StretchedLetters.shorten(spelling, familiarity);
    return withGeresh(spelling, familiarity);
  }

  /** Leaves the first gender, whose last letter is often typed as in the middle of a word. */
  private static Spelling firstGender(Spelling spelling, ToDoubleFunction<String> familiarity) {
    String key = spelling.key();
    int end = key.length();
    for (int at = end - 2; at > 1 && at >= end - 4; at--) {
      if (GENDER_SIGNS.indexOf(key.charAt(at)) >= 0
          && LANGUAGE.is(WordClass.INCLUSIVE_ENDING, key.substring(at + 1, end))
          && endsInWord(key, at)) {
        end = at;
      }
    }
    if (end == key.length()) {
      return spelling;
    }
    // A treebank's lemma is the masculine, and a feminine plural is often another noun too.
    String ending = key.substring(end + 1);
    if (LANGUAGE.is(WordClass.MASCULINE_PLURAL, ending)
        && LANGUAGE.is(
            WordClass.INCLUSIVE_ENDING, key.substring(Math.max(end - ending.length(), 0), end))) {
      String masculine = key.substring(0, end - ending.length()) + ending;
      if (familiarity.applyAsDouble(masculine) > 0) {
        return spelling.replacing(masculine);
      }
    }
    return spelling.replacing(key.substring(0, end - 1) + LANGUAGE.finalForm(key.charAt(end - 1)));
  }

  /** Says whether two native characters precede, so that the sign is in no chain of initials. */
  static boolean endsInWord(String key, int end) {
    return end > 1
        && LANGUAGE.isLetter(key.charAt(end - 1))
        && (LANGUAGE.isLetter(key.charAt(end - 2)) || "\"'".indexOf(key.charAt(end - 2)) >= 0);
  }

  /** An abbreviation is as a rule listed with an apostrophe, though some type it with a period. */
  private static Spelling withGeresh(Spelling spelling, ToDoubleFunction<String> familiarity) {
    String key = spelling.key();
    int last = key.length() - 1;
    if (last < 2 || key.indexOf('.') != last || familiarity.applyAsDouble(key) > 0) {
      return spelling;
    }
    String word = key.substring(0, last);
    String usual = word.contains("\"") ? word : word + "'";
    return familiarity.applyAsDouble(usual) > 0 ? spelling.replacing(usual) : spelling;
  }
}
