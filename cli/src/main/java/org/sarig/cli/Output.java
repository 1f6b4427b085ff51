package org.sarig.cli;

import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.formats.SentenceWriter;

/**
 * Buffered results, which any thread may write. While the command waits for input, nothing stays in
 * the buffer, so a person or a program can hand it one sentence and wait for the answer.
 */
final class Output {
  private final String name;
  private final Writer text;
  private final SentenceWriter sentences;
  private boolean started;
  private boolean waitingForInput;

  Output(String name, OutputStream bytes, Function<Writer, SentenceWriter> format) {
    this.name = name;
    this.text =
        new OutputStreamWriter(new BufferedOutputStream(bytes, 1 << 16), StandardCharsets.UTF_8);
    this.sentences = format.apply(text);
  }

  synchronized void write(Sentence sentence) {
    started = true;
    try {
      sentences.write(sentence);
    } catch (IOException e) {
      throw IoErrors.cannotWrite(name, e);
    }
    if (waitingForInput) {
      flush();
    }
  }

  /** Ends the document. Empty input has none, in any format. */
  synchronized void finish() {
    try {
      if (started) {
        sentences.finish();
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(name, e);
    }
  }

  synchronized void flush() {
    try {
      text.flush();
    } catch (IOException e) {
      throw IoErrors.cannotWrite(name, e);
    }
  }

  /** Wraps the input, to learn when a read is about to wait. */
  InputStream watching(InputStream input) {
    return new FilterInputStream(input) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        setWaiting(in.available() == 0);
        int count = in.read(buffer, offset, length);
        setWaiting(false);
        return count;
      }
    };
  }

  private synchronized void setWaiting(boolean waiting) {
    waitingForInput = waiting;
    if (waiting) {
      flush();
    }
  }
}
