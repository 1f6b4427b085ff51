package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.regex.Pattern;

/**
 * Finds the spaces that a PDF's text has in the wrong place. In a right-to-left line, an extractor
 * writes each run of numbers, Latin words and punctuation from left to right, often between
 * direction marks. The space after the run thus lands before it, and so does a stop after a number.
 */
final class PdfSpacing {
  static final char RUN_START = '\u202a';
  static final char RUN_END = '\u202c';

  private static final int LONGEST_RUN = 40;
  private static final Pattern LEADING_STOP =
      Pattern.compile("[\"'()\\[\\]]*+(?:\\.|[?!]++)[\"'()]*+(?:\\d[\\d,.:/%]*+-?)?");

  private PdfSpacing() {}

  /** Says whether a space is missing between the text since the last one and a native letter. */
  static boolean lacksSpace(CharSequence run, boolean startsLine) {
    if (run.length() > LONGEST_RUN
        || (Characters.isWordPart(run.charAt(0)) && run.charAt(run.length() - 1) != RUN_END)) {
      return false;
    }
    String typed = run.toString();
    String key = Spelling.key(typed);
    if (typed.charAt(typed.length() - 1) == RUN_END && typed.indexOf(RUN_START) < 0) {
      int last = key.charAt(key.length() - 1);
      return !LANGUAGE.isLetter(last) && !Characters.isDropped(last);
    }
    // Subtitles that were made for old players have a line's last mark at its start.
    return !startsLine
        && !Characters.isWordPart(key.charAt(0))
        && LEADING_STOP.matcher(key).matches();
  }
}
