package org.sarig.benchmarks.internal;

import java.util.Comparator;
import java.util.List;

/**
 * How long some words took.
 *
 * @param threadSeconds the CPU time of all Java threads, which other programs disturb less
 */
record Timing(long words, double seconds, double threadSeconds) {
  /** Work to time. */
  interface Work {
    void run() throws Exception;
  }

  /** Times the work, after collecting the garbage of what ran before. Words are counted later. */
  static Timing of(Work work) throws Exception {
    System.gc();
    try (ThreadClock clock = new ThreadClock()) {
      long start = System.nanoTime();
      work.run();
      return new Timing(0, (System.nanoTime() - start) / 1e9, clock.seconds());
    }
  }

  static Timing median(List<Timing> timings) {
    return timings.stream()
        .sorted(Comparator.comparingDouble(Timing::speed))
        .toList()
        .get(timings.size() / 2);
  }

  Timing withWords(long count) {
    return new Timing(count, seconds, threadSeconds);
  }

  /** Returns words a second. */
  double speed() {
    return words / seconds;
  }

  double threadSpeed() {
    return words / threadSeconds;
  }
}
