package org.sarig.internal.text;

/**
 * Judges the stops of one text, as its chunks are shown in order. There is one for each edition.
 */
interface Stops {
  /** Takes up a chunk, and says what its final period is. */
  Period begin(Chunk chunk);

  /**
   * Sees a token that starts with a stop, between two offsets in the chunk's key.
   *
   * @param enclosed whether a quote or a bracket was open before it
   */
  void see(Chunk chunk, int from, int to, boolean enclosed);

  /**
   * Says whether the sentence ends with this chunk, which is not the last of its block.
   *
   * @param finalWord whether the chunk needs no stop for that
   */
  boolean ends(Chunk chunk, boolean finalWord);

  /** Starts a new sentence. */
  void reset();
}
