package org.sarig.internal.formats;

import java.io.IOException;
import java.io.Writer;
import org.sarig.internal.corpus.Sentence;

/** Numbers the sentences of a document, and writes each in one piece from a reused buffer. */
final class BlockWriter implements SentenceWriter {
  /** How a format lays out one sentence. */
  @FunctionalInterface
  interface Layout {
    void append(StringBuilder rows, Sentence sentence, long number);
  }

  private final Writer out;
  private final Layout layout;
  private final StringBuilder rows = new StringBuilder();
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
      out.append(rows);
    }
  }
}
