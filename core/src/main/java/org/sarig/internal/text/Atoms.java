package org.sarig.internal.text;

import java.util.Arrays;

/**
 * The pieces of a chunk's key that no token boundary falls inside: runs of letters and digits,
 * {@linkplain WholeTokens whole tokens}, and marks. A mark is any other character, or a run of one.
 */
final class Atoms {
  /** What the conventions see of an atom. The letters are part of the model file. */
  enum Shape {
    EDGE('_'),
    /** Hebrew letters that could be proclitics and nothing more. */
    PREFIX('P'),
    HEBREW('H'),
    CASED('L'),
    OTHER_LETTERS('O'),
    NUMBER('9'),
    WHOLE('W'),
    MARK('.');

    final char code;

    Shape(char code) {
      this.code = code;
    }

    boolean isHebrew() {
      return this == PREFIX || this == HEBREW;
    }

    boolean isWord() {
      return this != EDGE && this != WHOLE && this != MARK;
    }
  }

  private final String key;
  private final boolean hasUnderscore;
  private int[] bounds = new int[8];
  private Shape[] kinds = new Shape[8];
  private int size;

  Atoms(Chunk chunk) {
    key = chunk.key();
    hasUnderscore = key.indexOf('_') > 0;
    for (int at = 0; at < key.length(); at = bounds[size]) {
      int whole = WholeTokens.end(chunk, at);
      if (whole > at) {
        add(Shape.WHOLE, whole);
      } else if (Characters.isWordPart(key.codePointAt(at))) {
        add(Shape.OTHER_LETTERS, wordEnd(at));
      } else {
        add(Shape.MARK, markEnd(at));
      }
    }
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

  /** Gives the atom's text, which is empty past either end of the chunk. */
  String text(int index) {
    return index < 0 || index >= size ? "" : key.substring(bounds[index], end(index));
  }

  /** Gives the shape of the atom before a mark, by its last character. */
  Shape before(int index) {
    return index == 0 ? Shape.EDGE : shape(index - 1, key.codePointBefore(bounds[index]));
  }

  /** Gives the shape of the atom after a mark, by its first character. */
  Shape after(int index) {
    if (index + 1 >= size) {
      return Shape.EDGE;
    }
    Shape shape = shape(index + 1, key.codePointAt(end(index)));
    return shape == Shape.PREFIX ? Shape.HEBREW : shape;
  }

  private Shape shape(int index, int nearest) {
    if (!kinds[index].isWord()) {
      return kinds[index];
    }
    if (Characters.isHebrewLetter(nearest)) {
      return HebrewMarks.isPrefix(text(index)) ? Shape.PREFIX : Shape.HEBREW;
    }
    if (Character.isDigit(nearest)) {
      return Shape.NUMBER;
    }
    boolean cased = Character.isLowerCase(nearest) || Character.isUpperCase(nearest);
    return cased ? Shape.CASED : Shape.OTHER_LETTERS;
  }

  private int wordEnd(int begin) {
    int at = begin;
    while (at < key.length() && Characters.isWordPart(key.codePointAt(at))) {
      at += Character.charCount(key.codePointAt(at));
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
