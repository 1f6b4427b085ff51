package org.sarig.internal.text;

import java.util.Arrays;

/** What the period at the end of a chunk is, by the words around it. */
enum Period {
  /** The tokenizer's cut holds, and if it parts the period, that is a stop. */
  USUAL,
  /** It is a part of its word. */
  ABBREVIATION,
  /** It is a token after the number of a clause or a chapter, and ends no sentence. */
  MARKER,
  /** It is a stop, though it follows a single letter. */
  STOP;

  /** Corrects the ends of a chunk's tokens. */
  int[] recut(Chunk chunk, int[] ends) {
    if (this == USUAL) {
      return ends;
    }
    int period = chunk.key().length() - 1;
    boolean parted = ends.length > 1 && ends[ends.length - 2] == period;
    if (parted == (this != ABBREVIATION) || !Tokenizer.canCut(chunk, 0, period)) {
      return ends;
    }
    int[] recut = Arrays.copyOf(ends, ends.length + (parted ? -1 : 1));
    recut[ends.length - 1 - (parted ? 1 : 0)] = period;
    recut[recut.length - 1] = period + 1;
    return recut;
  }
}
