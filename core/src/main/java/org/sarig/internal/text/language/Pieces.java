package org.sarig.internal.text.language;

/** A run of text between white space, as a row of words and marks. */
public interface Pieces {
  /** Gives a piece's text, which is empty past either end. */
  String text(int index);

  /** Gives the shape of the piece before a mark, by its last character. */
  Shape before(int index);

  /** Gives the shape of the piece after a mark, by its first character. */
  Shape after(int index);
}
