package org.sarig.internal.text.language;

/** Which of its neighbours a mark forms one token with. */
public enum Attachment {
  NONE,
  LEFT,
  RIGHT,
  BOTH;

  public static Attachment of(boolean left, boolean right) {
    return left ? (right ? BOTH : LEFT) : (right ? RIGHT : NONE);
  }

  public static Attachment ofCode(int code) {
    return of((code & 1) != 0, (code & 2) != 0);
  }

  /** Gives its number in the model file. */
  public int code() {
    return (left() ? 1 : 0) + (right() ? 2 : 0);
  }

  public boolean left() {
    return this == LEFT || this == BOTH;
  }

  public boolean right() {
    return this == RIGHT || this == BOTH;
  }
}
