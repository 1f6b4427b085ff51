package org.sarig.internal.text.hebrew;

import org.jspecify.annotations.Nullable;

/** The characters of the Hebrew script. */
final class Letters {
  private Letters() {}

  static boolean isLetter(int c) {
    return c >= 'א' && c <= 'ת';
  }

  /** Niqqud and cantillation. */
  static boolean isPoint(int c) {
    return (c >= 0x0591 && c <= 0x05C7 && Character.getType(c) == Character.NON_SPACING_MARK)
        || c == 0xFB1E;
  }

  /** The five final forms each come just before their letter in Unicode. */
  static boolean isFinalForm(char c) {
    return c == 'ך' || c == 'ם' || c == 'ן' || c == 'ף' || c == 'ץ';
  }

  static char finalForm(char c) {
    return isFinalForm((char) (c - 1)) ? (char) (c - 1) : c;
  }

  static char innerForm(char c) {
    return isFinalForm(c) ? (char) (c + 1) : c;
  }

  static @Nullable String plain(int c) {
    return switch (c) {
      case '״' -> "\"";
      case '׳' -> "'";
      case '־' -> "-";
      case '׃' -> ".";
      case 'װ' -> "וו";
      case 'ױ' -> "וי";
      case 'ײ' -> "יי";
      default -> null;
    };
  }
}
