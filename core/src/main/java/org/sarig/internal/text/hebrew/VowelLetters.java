package org.sarig.internal.text.hebrew;

import java.util.ArrayList;
import java.util.List;
import org.sarig.internal.text.hebrew.PointedLetter.Vowel;
import org.sarig.internal.text.language.Insertion;

/**
 * Where unpointed spelling adds a vav or a yod to a pointed token, after the rules of the Academy
 * of the Hebrew Language: vav for u and o, yod for i and some e, and a doubled consonantal vav or
 * yod.
 */
final class VowelLetters {
  private static final double NEVER = Double.NEGATIVE_INFINITY;
  private static final double SELDOM = -3;
  private static final double UNLIKELY = -1;
  private static final double EVEN = -0.1;
  private static final double LIKELY = 1;
  private static final double NEARLY_ALWAYS = 3;
  private static final double ALWAYS = 9;

  /** Words that keep their biblical spelling, with no vav for the o. */
  private static final List<String> WITHOUT_VAV = List.of("כל", "משה", "שלמה", "אהרן", "יעקב");

  private final String key;
  private final boolean everyday;
  private final List<PointedLetter> letters = new ArrayList<>();

  VowelLetters(String key, List<String> typed, boolean everyday) {
    this.key = key;
    this.everyday = everyday;
    for (int i = 0; i < key.length(); i++) {
      letters.add(PointedLetter.of(key.charAt(i), typed.get(i)));
    }
  }

  /** Lists the insertions from the token's start to its end. */
  List<Insertion> insertions() {
    List<Insertion> insertions = new ArrayList<>();
    for (int i = 0; i < letters.size(); i++) {
      if (at(i).isLetter()) {
        // A geresh stays next to its letter, whichever of the two carries the points.
        int last = at(i + 1).letter() == '\'' ? i + 1 : i;
        Vowel vowel = at(i).vowel() == Vowel.NONE ? at(last).vowel() : at(i).vowel();
        insertions.add(new Insertion(last, 'ו', vav(i, vowel, last + 1)));
        insertions.add(new Insertion(last, 'י', yod(i, vowel, last + 1)));
      }
    }
    insertions.removeIf(insertion -> insertion.odds() == NEVER);
    for (int i = 0; i + 1 < insertions.size(); i++) {
      // A yod doubles before the vav of its vowel, as in מְיֻחָד.
      Insertion first = insertions.get(i);
      if (first.after() == insertions.get(i + 1).after() && at(first.after()).letter() == 'י') {
        insertions.remove(i + 1);
      }
    }
    return insertions;
  }

  private double vav(int i, Vowel vowel, int nextIndex) {
    PointedLetter next = at(nextIndex);
    if (at(i).letter() == 'ו') {
      return doubledVav(i);
    }
    if (next.isBare('ו') || isWithoutVav(i)) {
      return NEVER;
    }
    return switch (vowel) {
      case QUBUTS -> next.letter() == 'ו' ? LIKELY : ALWAYS;
      case HOLAM -> vavForHolam(i, nextIndex);
      case SHORT_O -> at(i - 1).vowel() == Vowel.SHORT_O ? NEVER : LIKELY;
      // Most texts write the short o with a plain qamats; it stands in a closed syllable.
      case QAMATS -> next.vowel() == Vowel.SHORT_O ? EVEN : isClosed(nextIndex) ? SELDOM : NEVER;
      default -> NEVER;
    };
  }

  private double vavForHolam(int i, int next) {
    if (at(next).isBare('א')) {
      // The alef spells the vowel in לֹא and רֹאשׁ, but is the root's own in לִמְצֹא.
      return at(i - 1).vowel() == Vowel.SHEVA && !at(next + 1).isLetter() && i > 1 ? EVEN : SELDOM;
    }
    return at(next).isBare('ה') ? SELDOM : NEARLY_ALWAYS;
  }

  private boolean isWithoutVav(int i) {
    for (String word : WITHOUT_VAV) {
      int begin = key.length() - word.length();
      if (i >= begin && key.endsWith(word) && isAfterPrefixes(begin)) {
        return at(i).vowel() != Vowel.QUBUTS;
      }
    }
    return false;
  }

  private boolean isClosed(int next) {
    return at(next).vowel() == Vowel.SHEVA && at(next + 1).isLetter();
  }

  private double doubledVav(int i) {
    PointedLetter next = at(i + 1);
    if (!isConsonant(i) || !at(i - 1).isLetter() || !next.isLetter()) {
      return NEVER;
    }
    if (next.letter() == 'ו' || at(i - 1).letter() == 'ו') {
      // Three in a row are not written, but the first may be the conjunction.
      return i == 1 && next.letter() != 'ו' ? SELDOM : NEVER;
    }
    return at(i - 1).vowel() == Vowel.QUBUTS ? LIKELY : NEARLY_ALWAYS;
  }

  private boolean isConsonant(int i) {
    PointedLetter letter = at(i);
    if (letter.isVowelVav()) {
      return at(i - 1).vowel() != Vowel.NONE && letter.vowel() == Vowel.HOLAM;
    }
    return letter.vowel() != Vowel.NONE || at(i + 1).isVowelVav();
  }

  private double yod(int i, Vowel vowel, int nextIndex) {
    PointedLetter next = at(nextIndex);
    if (at(i).letter() == 'י') {
      return doubledYod(i);
    }
    if (!next.isLetter() || next.letter() == 'י') {
      return NEVER;
    }
    return switch (vowel) {
      case HIRIQ -> yodForHiriq(i, nextIndex);
      case TSERE -> yodForTsere(i, nextIndex);
      case SEGOL -> at(i).letter() == 'ה' && next.dagesh() ? EVEN : NEVER;
      default -> NEVER;
    };
  }

  private double yodForHiriq(int i, int nextIndex) {
    PointedLetter next = at(nextIndex);
    if (next.isBare('א')) {
      return SELDOM;
    }
    if (at(i).letter() == 'מ' && isAfterPrefixes(i) && next.dagesh()) {
      // The preposition doubles the next letter, and takes no yod.
      return EVEN;
    }
    if (next.vowel() == Vowel.SHEVA) {
      // A dagesh after a vowel doubles its letter, as in the piel סִפְּרָה.
      return !next.dagesh() ? SELDOM : everyday ? NEARLY_ALWAYS : LIKELY;
    }
    if (!at(nextIndex + 1).isLetter()) {
      return SELDOM;
    }
    // The doubled letter of הִגִּיעַ stands for a lost nun, so the syllable counts as closed.
    boolean hifil = at(i).letter() == 'ה' && next.vowel() == Vowel.HIRIQ && isAfterPrefixes(i);
    return hifil ? UNLIKELY : NEARLY_ALWAYS;
  }

  private double yodForTsere(int i, int nextIndex) {
    if (!at(nextIndex + 1).isLetter()) {
      return NEVER;
    }
    // Before a letter that cannot double, tsere stands for the hiriq of the pattern.
    boolean forHiriq = at(nextIndex).isGuttural() && !at(nextIndex).isBare('א');
    if (at(i).letter() == 'מ' && isAfterPrefixes(i)) {
      return SELDOM;
    }
    if (everyday && at(i - 1).vowel() == Vowel.SHEVA && !followsPrefixWithSheva(i)) {
      // That pattern starts a word. After a sheva the tsere is the word's own, as in רְעֵבָה.
      return SELDOM;
    }
    return forHiriq ? LIKELY / 2 : 2 * UNLIKELY;
  }

  private boolean followsPrefixWithSheva(int i) {
    return "ובכל".indexOf(at(i - 1).letter()) >= 0 && isAfterPrefixes(i);
  }

  private double doubledYod(int i) {
    PointedLetter before = at(i - 1);
    PointedLetter next = at(i + 1);
    if (!(before.isLetter() || before.letter() == '\'')) {
      return at(i).vowel() == Vowel.HIRIQ && next.dagesh() ? LIKELY : initialYod(i);
    }
    if (before.letter() == 'י' || next.letter() == 'י') {
      return NEVER;
    }
    if (!isConsonant(i)) {
      boolean diphthong = before.vowel() == Vowel.PATAH && !at(i).dagesh();
      return !diphthong ? NEVER : next.isLetter() ? UNLIKELY : EVEN;
    }
    if (next.isVowelVav() || at(i).vowel() == Vowel.HOLAM || at(i).vowel() == Vowel.QUBUTS) {
      return NEVER;
    }
    if (before.isVowelVav()
        || before.vowel() == Vowel.QUBUTS
        || before.isBare('א')
        || next.isBare('א')) {
      return SELDOM;
    }
    if (at(i).vowel() == Vowel.HIRIQ && !at(i + 2).isLetter() && next.letter() != 'ם') {
      // The pattern of בַּיִת keeps one yod, unlike the dual.
      return SELDOM;
    }
    if (next.isBare('ה') && !at(i + 2).isLetter()) {
      return before.vowel() == Vowel.HIRIQ ? 2 * LIKELY : SELDOM;
    }
    if (isAfterPrefixes(i)) {
      // A word's first yod stays single after a prefix, but these letters may be the word's own.
      return at(i).vowel() == Vowel.HIRIQ && next.dagesh() ? LIKELY : EVEN;
    }
    return 2 * LIKELY;
  }

  private double initialYod(int i) {
    return at(i).vowel() == Vowel.TSERE ? LIKELY : at(i).vowel() == Vowel.HIRIQ ? SELDOM : NEVER;
  }

  /** Says whether all letters before this one, if any, could be proclitics. */
  private boolean isAfterPrefixes(int i) {
    int begin = i;
    while (at(begin - 1).isLetter()) {
      begin--;
    }
    return Words.isPrefix(key.substring(begin, i));
  }

  private PointedLetter at(int i) {
    return i < 0 || i >= letters.size() ? PointedLetter.EDGE : letters.get(i);
  }
}
