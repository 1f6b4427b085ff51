package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.Set;
import org.sarig.internal.text.language.WordClass;

/** Finds where a word meets a number or an address with no space between them. */
final class GluedWords {
  /** Other Latin letters after digits make a name, as in 5G and 3D. */
  private static final Set<String> LATIN_UNITS =
      Set.of("kg mg ml km cm mm KB MB GB TB kWh kW mAh Hz GHz Mbps NIS ILS USD".split(" ", -1));

  private static final int LONGEST_PREFIX = 5;

  /** No ending or unit is longer. */
  private static final int LONGEST_ENDING = 5;

  private GluedWords() {}

  /** Says whether the text may hold such a place: it has a digit, or letters of two scripts. */
  static boolean mayBeIn(String key) {
    boolean isNative = LANGUAGE.isLetter(key.charAt(0));
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      if (LANGUAGE.isLetter(c) != isNative || isDigit(c)) {
        return true;
      }
    }
    return false;
  }

  /** Says whether the letters and digits from {@code begin} on are two tokens that meet here. */
  static boolean meetAt(Chunk chunk, int begin, int at, boolean inNativeText) {
    String key = chunk.key();
    if (at == key.length() || (LANGUAGE.isLetter(key.charAt(at)) && !isDigit(key.charAt(at - 1)))) {
      return false;
    }
    char before = key.charAt(at - 1);
    char after = key.charAt(at);
    if (isDigit(before) && Character.isLetter(after)) {
      // Treebanks of other languages may keep 5km whole.
      return (inNativeText || LANGUAGE.isLetter(after)) && startsUnit(key, begin, at);
    }
    if (!LANGUAGE.isLetter(before) || after >= 0x80) {
      return false;
    }
    boolean endsAcronym =
        begin > 1 && key.charAt(begin - 1) == '"' && LANGUAGE.isLetter(key.charAt(begin - 2));
    if (!endsAcronym
        && at - begin <= LONGEST_PREFIX
        && LANGUAGE.is(WordClass.PREFIX, key.substring(begin, at))) {
      return false;
    }
    if (isDigit(after)) {
      // One letter and a number name a clause or a flat; the end of an acronym is no such letter.
      return endsAcronym || (at > 1 && LANGUAGE.isLetter(key.charAt(at - 2)));
    }
    return Character.isLetter(after) && WholeTokens.end(chunk, at) > at;
  }

  /** Gives the end of an address whose prefix starts here, or {@code begin} if there is none. */
  static int prefixedAddressEnd(Chunk chunk, int begin) {
    String key = chunk.key();
    int host = begin + Proclitics.gluedLength(key, begin);
    int end = host == begin ? host : WholeTokens.end(chunk, host);
    return end > host ? end : begin;
  }

  private static boolean startsUnit(String key, int begin, int at) {
    int end = at;
    while (end < key.length()
        && end - at <= LONGEST_ENDING
        && Character.isLetter(key.charAt(end))) {
      end++;
    }
    String letters = key.substring(at, end);
    if (!LANGUAGE.isLetter(key.charAt(at))) {
      boolean endsWord = end == key.length() || !Characters.isWordPart(key.charAt(end));
      return endsWord && !Character.isUpperCase(key.charAt(begin)) && LATIN_UNITS.contains(letters);
    }
    boolean acronym =
        end + 1 < key.length() && key.charAt(end) == '"' && LANGUAGE.isLetter(key.charAt(end + 1));
    boolean shortened = key.startsWith("'", end) && !LANGUAGE.is(WordClass.LOW_NUMERAL, letters);
    return acronym || shortened || !LANGUAGE.is(WordClass.NUMBER_ENDING, letters);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
