package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.Arrays;
import org.sarig.internal.text.language.Pieces;
import org.sarig.internal.text.language.Shape;
import org.sarig.internal.text.language.WordClass;

/**
 * The pieces of a chunk's key that no token boundary falls inside: runs of letters and digits,
 * {@linkplain WholeTokens whole tokens}, and marks. A mark is any other character, or a run of one.
 */
final class Atoms implements Pieces {
  private final Rules rules;
  private final boolean inNativeText;
  private final String key;
  private final boolean hasUnderscore;
  private int[] bounds = new int[8];
  private Shape[] kinds = new Shape[8];
  private int size;

  Atoms(Chunk chunk, Rules rules, boolean inNativeText) {
    this.rules = rules;
    this.inNativeText = inNativeText;
    key = chunk.key();
    hasUnderscore = key.indexOf('_') > 0;
    for (int at = 0; at < key.length(); at = bounds[size]) {
      int whole = WholeTokens.end(chunk, at);
      if (whole == at && rules.isEveryday()) {
        whole = GluedWords.prefixedAddressEnd(chunk, at);
      }
      if (whole > at) {
        add(Shape.WHOLE, whole);
      } else if (Characters.isWordPart(key.codePointAt(at))) {
        add(Shape.OTHER_LETTERS, wordEnd(chunk, at));
      } else {
        add(Shape.MARK, markEnd(at));
      }
    }
  }

  Rules rules() {
    return rules;
  }

  int size() {
    return size;
  }

  int end(int index) {
    return bounds[index + 1];
  }

  boolean isMark(int index) {
    return kinds[index] == Shape.MARK;
  }

  boolean isWhole(int index) {
    return kinds[index] == Shape.WHOLE;
  }

  /** Some treebanks write a phrase with underscores, and keep its punctuation inside. */
  boolean hasUnderscore() {
    return hasUnderscore;
  }

  @Override
  public String text(int index) {
    return index < 0 || index >= size ? "" : key.substring(bounds[index], end(index));
  }

  @Override
  public Shape before(int index) {
    return index == 0 ? Shape.EDGE : shape(index - 1, key.codePointBefore(bounds[index]));
  }

  @Override
  public Shape after(int index) {
    if (index + 1 >= size) {
      return Shape.EDGE;
    }
    Shape shape = shape(index + 1, key.codePointAt(end(index)));
    return shape == Shape.PREFIX ? Shape.NATIVE : shape;
  }

  private Shape shape(int index, int nearest) {
    if (!kinds[index].isWord()) {
      return kinds[index];
    }
    if (LANGUAGE.isLetter(nearest)) {
      return LANGUAGE.is(WordClass.PREFIX, text(index)) ? Shape.PREFIX : Shape.NATIVE;
    }
    if (Character.isDigit(nearest)) {
      return Shape.NUMBER;
    }
    boolean cased = Character.isLowerCase(nearest) || Character.isUpperCase(nearest);
    return cased ? Shape.CASED : Shape.OTHER_LETTERS;
  }

  private int wordEnd(Chunk chunk, int begin) {
    int at = begin;
    while (at < key.length() && Characters.isWordPart(key.codePointAt(at))) {
      at += Character.charCount(key.codePointAt(at));
      if (rules.isEveryday() && GluedWords.meetAt(chunk, begin, at, inNativeText)) {
        break;
      }
    }
    return at;
  }

  private int markEnd(int begin) {
    int mark = key.codePointAt(begin);
    boolean repeats = "\"'()[]{}".indexOf(mark) < 0;
    int at = begin + Character.charCount(mark);
    while (at < key.length()) {
      int next = key.codePointAt(at);
      if (!(repeats && next == mark) && !Characters.isMark(next)) {
        break;
      }
      at += Character.charCount(next);
    }
    return at;
  }

  private void add(Shape kind, int end) {
    if (size + 1 == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
      kinds = Arrays.copyOf(kinds, bounds.length);
    }
    kinds[size++] = kind;
    bounds[size] = end;
  }
}
