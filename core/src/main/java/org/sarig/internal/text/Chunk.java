package org.sarig.internal.text;

/**
 * A run of text between white space, or between what stands for white space in pasted text.
 *
 * @param begin its offset in the whole text
 * @param gap the white space after it; may be left out where the sentence ends anyway
 * @param touchesNext whether the next chunk follows with no character between
 */
record Chunk(
    String typed, Spelling spelling, long begin, String gap, Break after, boolean touchesNext) {
  /** What follows a chunk. */
  enum Break {
    SPACE,
    /** A single line end, which may or may not end the sentence. */
    LINE,
    /** The end of a paragraph, a headline, a list item or the text. */
    BLOCK
  }

  String key() {
    return spelling.key();
  }

  Chunk followedBy(Break kind) {
    return new Chunk(typed, spelling, begin, gap, kind, touchesNext);
  }
}
