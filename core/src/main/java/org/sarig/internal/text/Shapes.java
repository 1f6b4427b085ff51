package org.sarig.internal.text;

import org.sarig.internal.base.Hashing;

/** Reduces a word to the kinds of character in it. Stored models depend on these values. */
public final class Shapes {
  private static final int DIGIT = 1;
  private static final int SIGN = 2;

  private Shapes() {}

  /** Returns the script and case of a word's first letter, or else whether it has digits. */
  public static int coarse(String text) {
    int kind = SIGN;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isLetter(c)) {
        return letterKind(c);
      }
      if (Character.isDigit(c)) {
        kind = DIGIT;
      }
    }
    return kind;
  }

  /** Hashes the runs of letters and digits, and the signs; equals {@link #coarse} for one run. */
  public static int fine(String text) {
    int shape = 0;
    int previous = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int kind;
      if (Character.isLetter(c) || isMark(c)) {
        boolean inWord = previous > SIGN && (i > 1 || !Character.isUpperCase(c));
        kind = inWord ? previous : letterKind(c) + (previous > SIGN ? 2 : 0);
      } else {
        kind = Character.isDigit(c) ? DIGIT : -(c < 0x80 ? c : 0x80 + Character.getType(c));
      }
      if (kind != previous) {
        shape = previous == 0 ? kind : Hashing.combine(shape, kind);
        previous = kind;
      }
    }
    return shape;
  }

  public static boolean isLetters(int coarse) {
    return coarse > SIGN;
  }

  public static boolean isMark(char c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  /** Scripts are told apart by range, which is quick and the same in every version of Unicode. */
  private static int letterKind(char c) {
    int script = c < 0x250 ? 0 : c < 0x3400 ? c >> 7 : 0x100 + (c >= 0xac00 ? 1 : 0);
    return 4 + 4 * script + (Character.isUpperCase(c) ? 1 : 0);
  }
}
