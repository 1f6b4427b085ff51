package org.sarig.lucene;

import java.io.IOException;
import java.io.Reader;

/** Counts the characters that pass, since a token stream must report where its input ended. */
final class CountingReader extends Reader {
  private final Reader in;
  private int count;

  CountingReader(Reader in) {
    this.in = in;
  }

  int count() {
    return count;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int read = in.read(target, offset, length);
    count += Math.max(read, 0);
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
