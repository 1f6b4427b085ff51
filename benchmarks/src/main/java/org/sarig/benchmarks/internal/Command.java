package org.sarig.benchmarks.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sarig.cli.InProcess;

/** {@code sarig parse} in this JVM. The model and its caches stay from one run to the next. */
record Command(String model, String format) {
  void run(InputStream in, OutputStream out) {
    InProcess.sarig(
        List.of("parse", "--model", model, "--threads", "1", "--from", format), in, out);
  }

  Timing time(List<String> paragraphs) throws Exception {
    InputStream in = new ByteArrayInputStream(Corpus.text(paragraphs));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    double seconds = Timing.secondsOf(() -> run(in, out));
    return new Timing(Timing.wordsIn(out.toString(StandardCharsets.UTF_8).lines()), seconds);
  }
}
