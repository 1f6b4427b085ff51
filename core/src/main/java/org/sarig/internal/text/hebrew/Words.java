package org.sarig.internal.text.hebrew;

import java.util.Set;
import java.util.regex.Pattern;
import org.sarig.internal.text.language.WordClass;

/** The members of each {@link WordClass}. Stored models depend on them. */
final class Words {
  private static final Pattern PREFIXES =
      Pattern.compile("ו?(?:ש|כש|מש|לכש)?(?:[בלמ]?כ?|כ[בל]|מ?ה)");
  private static final Set<String> PROCLITICS = setOf("ו ש כש מש לכש ב ל מ כ ה ה_");
  private static final Set<String> GENDER_ENDINGS = setOf("ה ת י ן ות ית ים");

  private Words() {}

  static boolean is(WordClass kind, String word) {
    return switch (kind) {
      case PREFIX -> isPrefix(word);
      case PROCLITIC -> PROCLITICS.contains(word);
      case CONJUNCTION -> word.equals("ו");
      case GENDER_ENDING -> GENDER_ENDINGS.contains(word);
    };
  }

  static boolean isPrefix(String letters) {
    return letters.length() <= 5 && PREFIXES.matcher(letters).matches();
  }

  private static Set<String> setOf(String words) {
    return Set.of(words.split(" ", -1));
  }
}
