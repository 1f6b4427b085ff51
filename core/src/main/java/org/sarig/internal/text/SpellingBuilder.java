package org.sarig.internal.text;

import java.util.Arrays;

/** Collects the characters of a key, each with the place in the typed token where it starts. */
final class SpellingBuilder {
  private final StringBuilder key = new StringBuilder();
  private final int typedLength;
  private int[] offsets;

  SpellingBuilder(int typedLength) {
    this.typedLength = typedLength;
    this.offsets = new int[typedLength + 4];
  }

  void append(int codePoint, int typedOffset) {
    int from = key.length();
    key.appendCodePoint(codePoint);
    if (key.length() >= offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * key.length());
    }
    Arrays.fill(offsets, from, key.length(), typedOffset);
  }

  boolean isEmpty() {
    return key.isEmpty();
  }

  boolean endsWith(char c) {
    return !key.isEmpty() && key.charAt(key.length() - 1) == c;
  }

  void replaceLast(char c) {
    key.setCharAt(key.length() - 1, c);
  }

  Spelling build() {
    while (endsWith(' ')) {
      key.setLength(key.length() - 1);
    }
    offsets[0] = 0;
    offsets[key.length()] = typedLength;
    return new Spelling(key.toString(), offsets);
  }
}
