package org.sarig.internal.text;

/** Which of its neighbours a mark forms one token with. */
enum Attachment {
  NONE,
  LEFT,
  RIGHT,
  BOTH;

  static Attachment of(boolean left, boolean right) {
    return left ? (right ? BOTH : LEFT) : (right ? RIGHT : NONE);
  }

  static Attachment ofCode(int code) {
    return of((code & 1) != 0, (code & 2) != 0);
  }

  /** Gives its number in the model file. */
  int code() {
    return (left() ? 1 : 0) + (right() ? 2 : 0);
  }

  boolean left() {
    return this == LEFT || this == BOTH;
  }

  boolean right() {
    return this == RIGHT || this == BOTH;
  }
}
