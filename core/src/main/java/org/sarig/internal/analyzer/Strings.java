package org.sarig.internal.analyzer;

/** Small string measures that the analyzer's parts share. */
final class Strings {
  private Strings() {}

  static int commonPrefix(String a, String b) {
    int length = 0;
    while (length < a.length() && length < b.length() && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  /** Lowers letter by letter: offsets stay, and no locale has a say. */
  static String lower(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.toLowerCase(text.charAt(i)) != text.charAt(i)) {
        char[] letters = text.toCharArray();
        for (int j = i; j < letters.length; j++) {
          letters[j] = Character.toLowerCase(letters[j]);
        }
        return new String(letters);
      }
    }
    return text;
  }

  static boolean isCapitalized(String text) {
    return !text.isEmpty() && Character.isUpperCase(text.charAt(0));
  }
}
