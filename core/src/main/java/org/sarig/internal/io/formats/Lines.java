package org.sarig.internal.io.formats;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.text.Characters;

/**
 * The numbered lines of an input, ended by LF, CRLF or CR. Unlike a {@code BufferedReader}, it
 * refuses an endless line before the heap is gone.
 */
public final class Lines {
  static final int MAX_LENGTH = 16_000_000;

  private final Reader in;
  private final String name;
  private final char[] buffer = new char[8192];
  private int position;
  private int limit;
  private boolean afterReturn;
  private long number;

  public Lines(Reader in, String name) {
    this.in = in;
    this.name = name;
  }

  /** Returns the next line without its ending, or null at the end of the input. */
  public @Nullable String next() {
    return next(MAX_LENGTH);
  }

  /** The same, but a space also ends a line that has grown longer than {@code cutAfter}. */
  @Nullable String next(int cutAfter) {
    StringBuilder line = new StringBuilder();
    while (position < limit || fill()) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int start = position;
      char cut = line.length() > cutAfter ? ' ' : '\n';
      while (position < limit
          && buffer[position] != '\n'
          && buffer[position] != '\r'
          && buffer[position] != cut) {
        position++;
      }
      line.append(buffer, start, position - start);
      if (line.length() > MAX_LENGTH) {
        throw error(number + 1, "the line is longer than " + MAX_LENGTH + " characters");
      }
      if (position < limit) {
        afterReturn = buffer[position++] == '\r';
        return counted(line);
      }
    }
    return line.isEmpty() ? null : counted(line);
  }

  /** Like {@code String.strip}, but no-break spaces go too, as in text copied from a web page. */
  static String strip(String text) {
    int begin = 0;
    int end = text.length();
    while (begin < end && Characters.isSpace(text.charAt(begin))) {
      begin++;
    }
    while (begin < end && Characters.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(begin, end);
  }

  /** The number of the line last returned, from 1. */
  public long number() {
    return number;
  }

  public SarigException error(long line, String cause) {
    return new SarigException(place(line) + ": " + cause);
  }

  String place(long line) {
    return name + ", line " + line;
  }

  private String counted(StringBuilder line) {
    number++;
    // Files joined by `cat` keep their byte order marks, at the starts of lines.
    return line.substring(!line.isEmpty() && line.charAt(0) == '\uFEFF' ? 1 : 0);
  }

  private boolean fill() {
    try {
      position = 0;
      limit = Math.max(0, in.read(buffer));
      return limit > 0;
    } catch (IOException e) {
      throw IoErrors.cannotRead(name, e);
    }
  }
}
