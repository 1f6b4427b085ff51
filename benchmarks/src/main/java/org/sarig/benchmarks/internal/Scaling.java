package org.sarig.benchmarks.internal;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How time grows with the length of sentences, and memory with the length of the input. */
final class Scaling {
  private static final int SHORT_SENTENCE = 16;
  private static final int FACTOR = 10;
  private static final int TIME_LIMIT = 12;
  private static final int PROBES_A_THIRD = 4;
  private static final double MEGABYTE = 1 << 20;

  /** The live heap may differ by this share between two moments at which it holds the same. */
  static final double HEAP_TOLERANCE = 1.05;

  private Scaling() {}

  /** Cuts the same words into sentences of each length. */
  static String measure(Setup setup) throws Exception {
    Command command = new Command(setup.model(), "lines");
    List<String> words =
        List.of(String.join(" ", setup.corpus().take(setup.words() / FACTOR)).split(" +", 0));
    // This warms the JVM up, and lets all lengths find the same tokens in the cache.
    command.time(sentences(words, SHORT_SENTENCE));
    Table table = Table.ofTargets();
    double speed = command.time(sentences(words, SHORT_SENTENCE)).speed();
    for (int length = FACTOR * SHORT_SENTENCE, step = 0; step < 2; step++, length *= FACTOR) {
      double slower = command.time(sentences(words, length)).speed();
      table.atMost(
          "Time for a sentence of %d words over one of %d".formatted(length, length / FACTOR),
          FACTOR * speed / slower,
          TIME_LIMIT);
      speed = slower;
    }
    return table.toString();
  }

  static List<String> sentences(List<String> words, int length) {
    return IntStream.iterate(0, first -> first < words.size(), first -> first + length)
        .mapToObj(first -> words.subList(first, Math.min(words.size(), first + length)))
        .map(own -> String.join(" ", own))
        .toList();
  }

  /** The first third of a long input fills the caches. The other two are compared. */
  static String measureMemory(Setup setup) {
    Corpus corpus = setup.corpus();
    int probes = 3 * PROBES_A_THIRD;
    List<Probe> batches =
        Stream.generate(() -> new Probe(corpus.take(setup.words() / probes)))
            .limit(probes)
            .toList();
    double before = liveMegabytes();
    new Command(setup.model(), "text")
        .run(
            new SequenceInputStream(Collections.enumeration(batches)),
            OutputStream.nullOutputStream());
    double second = peak(batches.subList(PROBES_A_THIRD, 2 * PROBES_A_THIRD)) - before;
    double third = peak(batches.subList(2 * PROBES_A_THIRD, probes)) - before;
    Table table = Table.ofTargets();
    table.target(
        "Live heap in the second and the last third of a long run, with no limit set",
        Table.number(second, 0) + " and " + Table.number(third, 0) + " MB",
        "no growth",
        third <= HEAP_TOLERANCE * second);
    return table.toString();
  }

  private static double peak(List<Probe> batches) {
    return batches.stream().mapToDouble(batch -> batch.megabytes).max().orElse(0);
  }

  private static double liveMegabytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MEGABYTE;
  }

  /** Input that measures the heap when it is used up, which is when its sequence closes it. */
  private static final class Probe extends ByteArrayInputStream {
    private double megabytes;

    Probe(List<String> paragraphs) {
      super(Corpus.text(paragraphs));
    }

    @Override
    public void close() {
      megabytes = liveMegabytes();
    }
  }
}
