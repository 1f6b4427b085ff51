package org.sarig.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How long some words took. They are the words that came out, as CoNLL-U counts them. */
record Timing(long words, double seconds) {
  static final Timing NONE = new Timing(0, 0);

  private static final Pattern WORD = Pattern.compile("^\\d+\\t");

  /** Work to time. */
  interface Work {
    void run() throws Exception;
  }

  /** Times the work, after collecting the garbage of what ran before. */
  static double secondsOf(Work work) throws Exception {
    System.gc();
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  static long wordsIn(Stream<String> rows) {
    return rows.filter(WORD.asPredicate()).count();
  }

  static long wordsIn(Path file) throws IOException {
    try (Stream<String> rows = Files.lines(file)) {
      return wordsIn(rows);
    }
  }

  Timing plus(Timing other) {
    return new Timing(words + other.words, seconds + other.seconds);
  }

  /** Returns words a second. */
  double speed() {
    return words / seconds;
  }
}
