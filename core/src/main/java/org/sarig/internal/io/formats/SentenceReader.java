package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;

/**
 * Reads one sentence at a time, so that input of any size needs little memory. Every failure is a
 * {@link org.sarig.SarigException} that names the input. The caller closes the underlying stream.
 */
@FunctionalInterface
public interface SentenceReader {
  /** Returns the next sentence, which has at least one token, or null at the end. */
  @Nullable Sentence read();

  default List<Sentence> readAll() {
    List<Sentence> sentences = new ArrayList<>();
    for (Sentence sentence = read(); sentence != null; sentence = read()) {
      sentences.add(sentence);
    }
    return sentences;
  }
}
