package org.sarig.internal.io.formats;

import java.io.IOException;
import java.io.Writer;
import org.sarig.internal.corpus.Sentence;

/** Numbers the sentences of a document, and writes each from a reused buffer. */
final class BlockWriter implements SentenceWriter {
  /** How a format lays out one sentence. */
  @FunctionalInterface
  interface Layout {
    void append(StringBuilder rows, Sentence sentence, long number);
  }

  private static final int MAX_KEPT = 1 << 20;

  private final Writer out;
  private final Layout layout;
  private final StringBuilder rows = new StringBuilder();
  private final char[] piece = new char[8192];
  private long sentences;

  BlockWriter(Writer out, Layout layout) {
    this.out = out;
    this.layout = layout;
  }

  @Override
  public void write(Sentence sentence) throws IOException {
    if (!sentence.tokens().isEmpty()) {
      rows.setLength(0);
      layout.append(rows, sentence, ++sentences);
      // In pieces, since a Writer copies a whole string twice, and a token can be huge.
      for (int start = 0; start < rows.length(); start += piece.length) {
        int length = Math.min(piece.length, rows.length() - start);
        rows.getChars(start, start + length, piece, 0);
        out.write(piece, 0, length);
      }
      if (rows.length() > MAX_KEPT) {
        rows.setLength(0);
        rows.trimToSize();
      }
    }
  }
}
