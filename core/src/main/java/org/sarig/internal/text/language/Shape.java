package org.sarig.internal.text.language;

/** What the rules for a mark see of its neighbour. */
public enum Shape {
  EDGE('_'),
  /** Native letters that could be proclitics and nothing more. */
  PREFIX('P'),
  NATIVE('H'),
  CASED('L'),
  OTHER_LETTERS('O'),
  NUMBER('9'),
  WHOLE('W'),
  MARK('.');

  private final char code;

  Shape(char code) {
    this.code = code;
  }

  /** Gives its letter in the model file. */
  public char code() {
    return code;
  }

  public boolean isNative() {
    return this == PREFIX || this == NATIVE;
  }

  public boolean isWord() {
    return this != EDGE && this != WHOLE && this != MARK;
  }
}
