package org.sarig.internal.analyzer;

import java.util.Collection;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Strings;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * What a treebank shows about its letters: which ones inflection adds and removes, and which ones
 * take another form at the end of a word.
 *
 * @param finals letters that stand only at a word's end; {@code medials} has their other forms
 */
record Alphabet(String affixLetters, String finals, String medials) {
  private static final int MAX_AFFIX_LETTERS = 8;
  private static final double MIN_AFFIX_SHARE = 0.1;
  private static final int MIN_COUNT = 5;
  private static final int PATTERN_EDGE = 4;

  /** A word without its prefixes, and its lemma. */
  record Inflection(String text, String lemma) {}

  static Alphabet learn(Collection<Inflection> words) {
    Alphabet folding = learnFinals(words);
    Counter<Character> all = new Counter<>();
    Counter<Character> edited = new Counter<>();
    for (Inflection word : words) {
      String text = folding.fold(word.text());
      String lemma = folding.fold(word.lemma());
      text.chars().forEach(c -> all.add((char) c));
      if (!lemma.isEmpty()) {
        LemmaRule.between(text, lemma).editedLetters().chars().forEach(c -> edited.add((char) c));
      }
    }
    StringBuilder affixLetters = new StringBuilder();
    for (char c : edited.ranked()) {
      if (affixLetters.length() < MAX_AFFIX_LETTERS
          && edited.get(c) >= MIN_AFFIX_SHARE * all.get(c)) {
        affixLetters.append(c);
      }
    }
    return new Alphabet(affixLetters.toString(), folding.finals, folding.medials);
  }

  private static Alphabet learnFinals(Collection<Inflection> words) {
    Counter<Character> inside = new Counter<>();
    Counter<Character> atEnd = new Counter<>();
    Counter<String> alternations = new Counter<>();
    for (Inflection word : words) {
      String text = word.text();
      for (int i = 0; i < text.length(); i++) {
        (i == text.length() - 1 ? atEnd : inside).add(text.charAt(i));
      }
      int last = word.lemma().length() - 1;
      if (last > 0
          && text.length() > last + 1
          && Strings.commonPrefix(text, word.lemma()) == last) {
        alternations.add("" + word.lemma().charAt(last) + text.charAt(last));
      }
    }
    StringBuilder finals = new StringBuilder();
    StringBuilder medials = new StringBuilder();
    for (String pair : alternations.ranked()) {
      char letter = pair.charAt(0);
      if (alternations.get(pair) >= MIN_COUNT
          && 20 * inside.get(letter) < atEnd.get(letter)
          && finals.indexOf(pair.substring(0, 1)) < 0) {
        finals.append(letter);
        medials.append(pair.charAt(1));
      }
    }
    return new Alphabet("", finals.toString(), medials.toString());
  }

  /**
   * Says whether a text has no digit, and starts with a letter of another script than the affixes.
   */
  boolean isForeign(String text) {
    return !affixLetters.isEmpty()
        && Character.isLetter(text.charAt(0))
        && Strings.digits(text).isEmpty()
        && Character.UnicodeScript.of(text.charAt(0))
            != Character.UnicodeScript.of(affixLetters.charAt(0));
  }

  /** Gives the last letter the form that it has inside a word. */
  String fold(String text) {
    return swapLast(text, finals, medials);
  }

  /** Gives the last letter its final form. */
  String unfold(String text) {
    return swapLast(text, medials, finals);
  }

  private static String swapLast(String text, String from, String to) {
    int at = text.isEmpty() ? -1 : from.indexOf(text.charAt(text.length() - 1));
    return at < 0 ? text : text.substring(0, text.length() - 1) + to.charAt(at);
  }

  /** Hashes a word with all letters but the affix letters made alike; a long one by its edges. */
  int pattern(String text) {
    int hash = 1;
    for (int i = 0; i < text.length(); i++) {
      if (i == PATTERN_EDGE && text.length() > 2 * PATTERN_EDGE) {
        i = text.length() - PATTERN_EDGE;
        hash++;
      }
      char c = text.charAt(i);
      int at = finals.indexOf(c);
      c = at < 0 ? c : medials.charAt(at);
      hash = hash * 0x01000193 + (affixLetters.indexOf(c) >= 0 ? c : Character.isDigit(c) ? 1 : 2);
    }
    return hash;
  }

  void write(SectionWriter out) {
    out.writeString(affixLetters);
    out.writeString(finals);
    out.writeString(medials);
  }

  static Alphabet read(SectionReader in) {
    Alphabet alphabet = new Alphabet(in.readString(), in.readString(), in.readString());
    if (alphabet.finals.length() != alphabet.medials.length()) {
      throw in.damaged("final letters do not pair up");
    }
    return alphabet;
  }
}
