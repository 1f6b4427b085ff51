package org.sarig.internal.io.formats;

import java.io.IOException;
import java.util.List;
import org.sarig.internal.corpus.Sentence;

/** Writes one sentence at a time. The caller flushes and closes the underlying stream. */
@FunctionalInterface
public interface SentenceWriter {
  void write(Sentence sentence) throws IOException;

  /** Writes what follows the last sentence, in formats that have such a part. */
  default void finish() throws IOException {}

  /** Writes a whole document, its end included. */
  default void writeAll(List<Sentence> sentences) throws IOException {
    for (Sentence sentence : sentences) {
      write(sentence);
    }
    finish();
  }
}
