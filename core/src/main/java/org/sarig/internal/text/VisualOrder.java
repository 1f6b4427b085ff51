package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

/**
 * Notices text that is stored in visual order, with the letters of each word reversed. It shows in
 * words that start with a letter's final form. Each such word counts for it, and each word that
 * ends properly against it, so a few slips in a sound text never add up.
 */
public final class VisualOrder {
  public static final String WARNING =
      "the Hebrew seems to be in visual order, with the letters of each word reversed, as some PDFs"
          + " and old web pages have it; it cannot be analyzed until it is put in logical order";

  private static final int ENOUGH = 4;

  private int evidence;

  /** Sees the next token of a text, and says whether it is the first to settle the matter. */
  public boolean isShownBy(String token) {
    if (evidence >= ENOUGH || token.length() < 2) {
      return false;
    }
    char first = token.charAt(0);
    char last = token.charAt(token.length() - 1);
    if (LANGUAGE.isFinalForm(last)) {
      evidence = Math.max(evidence - 2, 0);
    } else if (LANGUAGE.isFinalForm(first) && LANGUAGE.isLetter(token.charAt(1))) {
      evidence += 2;
    } else if (evidence > 0 && LANGUAGE.finalForm(last) != last && token.indexOf('"') < 0) {
      evidence++;
    }
    return evidence >= ENOUGH;
  }
}
