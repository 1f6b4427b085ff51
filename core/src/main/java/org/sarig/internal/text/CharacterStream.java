package org.sarig.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Reads characters, with a short view ahead. It waits for no more than it is asked for. */
final class CharacterStream {
  private final Reader in;
  private char[] buffer;
  private int position;
  private int limit;
  private long offset;
  private boolean exhausted;

  CharacterStream(Reader in, int bufferSize) {
    this.in = in;
    this.buffer = new char[bufferSize];
  }

  /** Gives the number of characters taken. */
  long offset() {
    return offset;
  }

  /** Takes the character that {@link #peek()} showed. */
  char take() {
    offset++;
    return buffer[position++];
  }

  /** Gives the next character, or -1 at the end. */
  int peek() {
    return position < limit || fill(0, true) ? buffer[position] : -1;
  }

  /** Gives a later character if it has arrived, or else -1. */
  int peekWithoutWaiting(int distance) {
    return fill(distance, false) ? buffer[position + distance] : -1;
  }

  /**
   * Shows the text through a character, if the line has that between two distances and before the
   * next character comes again; or else nothing.
   */
  String peekThrough(char last, int from, int longest) {
    for (int i = from; i < longest && fill(i, true); i++) {
      char c = buffer[position + i];
      if (c == last) {
        return new String(buffer, position, i + 1);
      }
      if (c < ' ' || c == buffer[position]) {
        break;
      }
    }
    return "";
  }

  private boolean fill(int distance, boolean wait) {
    try {
      while (position + distance >= limit && !exhausted && (wait || in.ready())) {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        if (limit == buffer.length) {
          buffer = Arrays.copyOf(buffer, 2 * limit);
        }
        int count = in.read(buffer, limit, buffer.length - limit);
        exhausted = count < 0;
        limit += Math.max(count, 0);
      }
      return position + distance < limit;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
