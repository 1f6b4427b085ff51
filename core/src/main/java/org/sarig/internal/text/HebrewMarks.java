package org.sarig.internal.text;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.text.Atoms.Shape;

/**
 * Tells geresh and gershayim, which are parts of words, from the quotes that look the same. This is
 * spelling, not a treebank's convention, so it holds in a model whose treebank has neither.
 */
final class HebrewMarks {
  private static final Pattern PREFIXES =
      Pattern.compile("ו?(?:ש|כש|מש|לכש)?(?:[בלמ]?כ?|כ[בל]|מ?ה)");

  /** The inflected ranks מ"כ, מ"מ and מ"פ, which look like a prefix and a quote. */
  private static final Pattern INFLECTED_RANK = Pattern.compile("[כמפ](?:ים|ית|יות)");

  private static final Set<String> GENDER_ENDINGS = Set.of("ה", "ת", "י", "ן", "ות", "ית", "ים");

  private HebrewMarks() {}

  /** Says whether this may follow a slash to give a word's other gender, as in עובד/ת. */
  static boolean isGenderEnding(String letters) {
    return GENDER_ENDINGS.contains(letters);
  }

  static boolean isPrefix(String letters) {
    return letters.length() <= 5 && PREFIXES.matcher(letters).matches();
  }

  /** Attaches a quote sign that follows a Hebrew letter; null if it is no part of the word. */
  static @Nullable Attachment attachment(Atoms atoms, int index, boolean inSingleQuotes) {
    Shape before = atoms.before(index);
    String mark = atoms.text(index);
    if (!before.isHebrew() || !(mark.equals("\"") || mark.equals("'"))) {
      return null;
    }
    String left = atoms.text(index - 1);
    String right = atoms.text(index + 1);
    Shape after = atoms.after(index);
    // In ג'ו"ש or צה"ל" the letters before this sign are not the start of the word.
    boolean afterPrefix = before == Shape.PREFIX && !continuesWord(atoms, index - 2);
    if (after.isHebrew()) {
      boolean opensQuote =
          afterPrefix
              && (right.length() > 1 || isInsideWord(atoms, index + 2))
              && !(left.endsWith("מ") && INFLECTED_RANK.matcher(right).matches());
      return opensQuote ? null : Attachment.BOTH;
    }
    if (mark.equals("\"") || (afterPrefix && after.isWord())) {
      return null;
    }
    // Inside single quotes the sign closes them, unless it marks a lone letter as a numeral.
    return !inSingleQuotes || (left.length() == 1 && index == 1) ? Attachment.LEFT : null;
  }

  private static boolean continuesWord(Atoms atoms, int index) {
    return index > 0 && isInsideWord(atoms, index) && atoms.before(index) == Shape.HEBREW;
  }

  private static boolean isInsideWord(Atoms atoms, int index) {
    String mark = atoms.text(index);
    return (mark.equals("\"") || mark.equals("'")) && atoms.after(index).isHebrew();
  }
}
