package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

/** The kinds of characters that spelling and segmentation tell apart. */
public final class Characters {
  private Characters() {}

  /** Says whether the character separates tokens: any white space, no-break spaces included. */
  public static boolean isSpace(int c) {
    if ((c > ' ' && c < 0x85) || LANGUAGE.isLetter(c)) {
      return false;
    }
    return c == 0x85 || Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** Direction marks, joiners, soft hyphens, variation selectors and control characters. */
  static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.FORMAT
        || (type == Character.CONTROL && !isSpace(c))
        || (c >= 0xFE00 && c <= 0xFE0F)
        || c == 0x034F;
  }

  /** Says whether a key leaves the character out. */
  static boolean isDropped(int c) {
    return LANGUAGE.isPoint(c) || isInvisible(c);
  }

  /** Letters, digits, their marks, and the underscore. */
  static boolean isWordPart(int c) {
    return LANGUAGE.isLetter(c) || Character.isLetterOrDigit(c) || c == '_' || isMark(c);
  }

  static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  /** Gives the ASCII stand-in of a typographic quote or dash, and any other character as it is. */
  static int plain(int c) {
    return switch (c) {
      case '“', '”', '„', '‟', '″', '«', '»', '＂' -> '"';
      case '‘', '’', '‚', '‛', '′', '´', '`', 'ʼ' -> '\'';
      case '‐', '‑', '‒', '–', '—', '―', '−' -> '-';
      default -> c;
    };
  }
}
