package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.text.Chunk.Break;

/**
 * Cuts a stream at white space.
 *
 * <p>An invisible mark that stands between spaces joins a neighbour on its line, space and all: as
 * a token of its own it would change the tree, and to drop it would lose a character.
 */
final class ChunkScanner {
  /** Past this length a chunk ends at the next punctuation, so that minified text streams too. */
  private static final int LONG_CHUNK = 1 << 20;

  /** More white space than this ends a paragraph, and is not kept. */
  private static final int MAX_GAP = 1 << 12;

  private final Reader in;
  private final boolean oneBlock;
  private final char[] buffer;
  private final StringBuilder run = new StringBuilder();
  private int position;
  private int limit;
  private long offset;
  private boolean exhausted;
  private @Nullable Chunk ahead;

  ChunkScanner(Reader in) {
    this(in, 1 << 13, false);
  }

  /** With {@code oneBlock}, line ends count as spaces. */
  ChunkScanner(String text, boolean oneBlock) {
    this(new StringReader(text), Math.min(text.length() + 1, 1 << 13), oneBlock);
  }

  private ChunkScanner(Reader in, int bufferSize, boolean oneBlock) {
    this.in = in;
    this.buffer = new char[bufferSize];
    this.oneBlock = oneBlock;
  }

  @Nullable Chunk next() {
    Chunk chunk = ahead == null ? scan() : ahead;
    ahead = null;
    // The cap keeps the copying linear on a line of nothing but marks.
    for (int merges = 0; chunk != null && merges < 8 && mayMerge(chunk); merges++) {
      Chunk following = scan();
      if (following == null || !(isInvisible(chunk) || isInvisible(following))) {
        ahead = following;
        break;
      }
      String typed = chunk.typed() + chunk.gap() + following.typed();
      chunk =
          new Chunk(typed, Spelling.of(typed), chunk.begin(), following.gap(), following.after());
    }
    return chunk;
  }

  private boolean mayMerge(Chunk chunk) {
    if (chunk.after() != Break.SPACE || !(isInvisible(chunk) || isMarkOrInvisible(peek()))) {
      return false;
    }
    return !chunk.gap().isEmpty()
        && chunk.gap().chars().allMatch(c -> Character.getType(c) == Character.SPACE_SEPARATOR);
  }

  private static boolean isMarkOrInvisible(int c) {
    return c >= 0 && !LANGUAGE.isLetter(c) && Characters.isDropped(c);
  }

  static boolean isInvisible(Chunk chunk) {
    // A token with nothing to see is its own key.
    return isMarkOrInvisible(chunk.key().charAt(0));
  }

  private @Nullable Chunk scan() {
    while (peek() >= 0 && Characters.isSpace(peek())) {
      take();
    }
    if (peek() < 0) {
      return null;
    }
    long begin = offset;
    run.setLength(0);
    for (int c = peek(); c >= 0 && !Characters.isSpace(c) && !isOverlong((char) c); c = peek()) {
      run.append(take());
    }
    String typed = run.toString();
    Break after = scanGap();
    String gap = run.length() == 1 && run.charAt(0) == ' ' ? " " : run.toString();
    return new Chunk(typed, Spelling.of(typed), begin, gap, after);
  }

  private boolean isOverlong(char next) {
    if (run.length() < LONG_CHUNK || Character.isLowSurrogate(next)) {
      return false;
    }
    return run.length() >= Segmenter.MAX_TOKEN_LENGTH
        || (!Characters.isWordPart(next) && next != run.charAt(run.length() - 1));
  }

  /** Stops at an empty line, so that a paragraph typed into a pipe is answered at once. */
  private Break scanGap() {
    run.setLength(0);
    int lineEnds = 0;
    char last = 0;
    while (peek() >= 0 && Characters.isSpace(peek())) {
      char c = take();
      run.append(c);
      if (c == '\f' || c == 0x2029) {
        lineEnds += 2;
      } else if (c == '\r'
          || (c == '\n' && last != '\r')
          || c == 0x0B
          || c == 0x85
          || c == 0x2028) {
        lineEnds++;
      }
      last = c;
      if (!oneBlock && (lineEnds > 1 || run.length() > MAX_GAP)) {
        return Break.BLOCK;
      }
    }
    if (peek() < 0) {
      return Break.BLOCK;
    }
    return lineEnds == 0 || oneBlock ? Break.SPACE : Break.LINE;
  }

  private char take() {
    offset++;
    return buffer[position++];
  }

  private int peek() {
    return position < limit || fill() ? buffer[position] : -1;
  }

  private boolean fill() {
    try {
      while (position == limit && !exhausted) {
        int count = in.read(buffer);
        exhausted = count < 0;
        position = 0;
        limit = Math.max(count, 0);
      }
      return position < limit;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
