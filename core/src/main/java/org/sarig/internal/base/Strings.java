package org.sarig.internal.base;

/** Small operations on strings that give the same result in any locale. */
public final class Strings {
  private static final int SCALE = 10_000;

  private Strings() {}

  public static int commonPrefix(String a, String b) {
    int length = 0;
    while (length < a.length() && length < b.length() && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  /** Lowers letter by letter: offsets stay, and no locale has a say. */
  public static String lower(String text) {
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

  public static boolean isCapitalized(String text) {
    return !text.isEmpty() && Character.isUpperCase(text.charAt(0));
  }

  /** Spells a probability with four decimals. */
  public static String probability(double probability) {
    long scaled = Math.max(0, Math.min(SCALE, Math.round(probability * SCALE)));
    return scaled / SCALE + "." + Long.toString(SCALE + scaled % SCALE).substring(1);
  }

  /** Returns the ASCII digits of a text, in their order. */
  public static String digits(String text) {
    StringBuilder digits = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = (digits == null ? new StringBuilder() : digits).append(c);
      }
    }
    return digits == null ? "" : digits.toString();
  }
}
