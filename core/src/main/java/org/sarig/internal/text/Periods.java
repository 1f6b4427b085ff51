package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.regex.Pattern;
import org.sarig.internal.text.language.WordClass;

/**
 * Tells apart the periods of one text that follow a letter, a number or a short word: those of
 * initials and abbreviations, those of numbered clauses and chapters, and stops.
 */
final class Periods {
  private static final int LONGEST = 16;
  private static final Pattern NUMBER =
      Pattern.compile("\\d{1,3}\\p{L}?(?:\\.\\d{1,3}){0,4}|[IVX]{1,5}");
  private static final Pattern TELEPHONE = Pattern.compile("[+(]?\\d[\\d)]{1,3}-?\\d[\\d-]{5,}.?");

  /** The last one-character marker of a clause. */
  private char marker;

  /**
   * Judges the period after a word.
   *
   * @param previous the key before the word in its sentence, or empty
   * @param position how many chunks of the sentence come before the word
   */
  Period judge(String previous, int position, String typedWord, String following) {
    if (typedWord.isEmpty() || typedWord.length() > LONGEST || following.isEmpty()) {
      return Period.USUAL;
    }
    String word = "(\"".indexOf(typedWord.charAt(0)) < 0 ? typedWord : typedWord.substring(1);
    boolean letters = LANGUAGE.is(WordClass.NUMERAL, word);
    boolean number =
        letters || (!word.isEmpty() && word.charAt(0) < 0x80 && NUMBER.matcher(word).matches());
    if (position == 1
        && LANGUAGE.is(WordClass.HEADING, previous)
        && (number || LANGUAGE.is(WordClass.ORDINAL, word))) {
      return Period.MARKER;
    }
    if (!number) {
      return isAbbreviation(previous, word, following) ? Period.ABBREVIATION : Period.USUAL;
    }
    if (!letters && !Character.isDigit(word.charAt(0))) {
      return Period.USUAL;
    }
    if (letters && (isInitial(previous) || isInitial(following))) {
      return Period.USUAL;
    }
    String next = SentenceEnds.bare(following);
    if (isMarker(previous, word, letters, next)) {
      marker = word.length() == 1 ? word.charAt(0) : 0;
      return Period.MARKER;
    }
    return letters && isLabel(previous, word, next) ? Period.STOP : Period.USUAL;
  }

  private boolean isMarker(String previous, String word, boolean letters, String next) {
    boolean successor = word.length() == 1 && word.charAt(0) == marker + 1;
    char before = previous.isEmpty() ? ' ' : previous.charAt(previous.length() - 1);
    if (!letters) {
      return before == ' ' || (before == ':' ? word.equals("1") : before == ';' && successor);
    }
    if (" :;-".indexOf(before) < 0) {
      return successor && before == ',';
    }
    return successor
        || isCommon(next)
        || (word.length() > 1 && before == ' ')
        || (LANGUAGE.is(WordClass.LOW_NUMERAL, word) && !LANGUAGE.is(WordClass.SURNAME, next));
  }

  /** Says whether a letter names a class, a building or the like, and is no initial. */
  private static boolean isLabel(String previous, String letter, String next) {
    return LANGUAGE.is(WordClass.LABELLED, previous)
        || LANGUAGE.is(WordClass.FUNCTION_WORD, next)
        || (LANGUAGE.is(WordClass.LOW_NUMERAL, letter)
            && isCommon(next)
            && !LANGUAGE.is(WordClass.FUNCTION_WORD, previous));
  }

  private static boolean isAbbreviation(String previous, String word, String following) {
    if (LANGUAGE.is(WordClass.ABBREVIATION, word)) {
      return true;
    }
    if (LANGUAGE.is(WordClass.NUMBER_LABEL, word)) {
      return Character.isDigit(following.charAt(0))
          || "*#".indexOf(following.charAt(0)) >= 0
          || TELEPHONE.matcher(following).matches()
          || LANGUAGE.is(WordClass.NUMBERED, SentenceEnds.bare(following));
    }
    return LANGUAGE.is(WordClass.TITLE, word)
        && !isCommon(SentenceEnds.bare(following))
        && (previous.isEmpty()
            || !Character.isLetter(previous.charAt(previous.length() - 1))
            || LANGUAGE.is(WordClass.FUNCTION_WORD, previous)
            || LANGUAGE.is(WordClass.SPEECH_VERB, previous)
            || LANGUAGE.is(WordClass.SURNAME, SentenceEnds.bare(following)));
  }

  /** Says whether a word is hardly a name. */
  static boolean isCommon(String word) {
    return LANGUAGE.is(WordClass.FUNCTION_WORD, word)
        || (LANGUAGE.is(WordClass.DEFINITE, word) && !LANGUAGE.is(WordClass.SURNAME, word));
  }

  private static boolean isInitial(String key) {
    return key.length() == 2 && key.charAt(1) == '.' && Character.isLetter(key.charAt(0));
  }
}
