package org.sarig.internal.text.hebrew;

import java.text.Normalizer;

/**
 * A character of a key, with the niqqud that was typed on it.
 *
 * @param vowel {@link Vowel#NONE} also for a vav with shuruq, which shows as a dagesh
 */
record PointedLetter(char letter, Vowel vowel, boolean dagesh) {
  /** Stands for what lies past either end of a token. */
  static final PointedLetter EDGE = new PointedLetter(' ', Vowel.NONE, false);

  static final char SIN_DOT = 0x05C2;

  enum Vowel {
    NONE,
    SHEVA,
    /** The reduced patah and segol. */
    HATAF,
    HIRIQ,
    TSERE,
    SEGOL,
    PATAH,
    QAMATS,
    /** Qamats qatan where it has a sign of its own, and hataf qamats. */
    SHORT_O,
    HOLAM,
    QUBUTS
  }

  /** Reads the points off the typed characters that one letter of a key stands for. */
  static PointedLetter of(char letter, String typed) {
    Vowel vowel = Vowel.NONE;
    boolean dagesh = false;
    boolean precomposed = !typed.isEmpty() && typed.charAt(0) >= 0xFB1D;
    String points = precomposed ? Normalizer.normalize(typed, Normalizer.Form.NFKD) : typed;
    for (int i = 0; i < points.length(); i++) {
      dagesh |= points.charAt(i) == 0x05BC;
      vowel = vowel == Vowel.NONE ? vowel(points.charAt(i)) : vowel;
    }
    return new PointedLetter(letter, vowel, dagesh);
  }

  private static Vowel vowel(char point) {
    return switch (point) {
      case 0x05B0 -> Vowel.SHEVA;
      case 0x05B1, 0x05B2 -> Vowel.HATAF;
      case 0x05B4 -> Vowel.HIRIQ;
      case 0x05B5 -> Vowel.TSERE;
      case 0x05B6 -> Vowel.SEGOL;
      case 0x05B7 -> Vowel.PATAH;
      case 0x05B8 -> Vowel.QAMATS;
      case 0x05B3, 0x05C7 -> Vowel.SHORT_O;
      case 0x05B9, 0x05BA -> Vowel.HOLAM;
      case 0x05BB -> Vowel.QUBUTS;
      default -> Vowel.NONE;
    };
  }

  boolean isLetter() {
    return Letters.isLetter(letter);
  }

  boolean is(char otherLetter, Vowel otherVowel) {
    return letter == otherLetter && vowel == otherVowel;
  }

  /** Says whether this is the given letter with no point at all, so that it only spells a vowel. */
  boolean isBare(char otherLetter) {
    return is(otherLetter, Vowel.NONE) && !dagesh;
  }

  /** Says whether this is holam male or shuruq, given that no vowel comes just before it. */
  boolean isVowelVav() {
    return is('ו', Vowel.HOLAM) || isShuruq();
  }

  boolean isShuruq() {
    return is('ו', Vowel.NONE) && dagesh;
  }

  boolean isGuttural() {
    return "אהחער".indexOf(letter) >= 0;
  }
}
