package org.sarig.benchmarks.internal;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** How time and memory grow with the input, and with the length of its sentences. */
final class Scaling {
  private static final int FACTOR = 10;
  private static final int TIME_LIMIT = 12;
  private static final int LINES_PER_SHORT_SENTENCE = 2;
  private static final double MEGABYTE = 1 << 20;

  /** The live heap may differ by this share between two runs that hold the same. */
  private static final double HEAP_TOLERANCE = 1.05;

  private Scaling() {}

  static String measure(Setup setup) throws Exception {
    Command command = new Command(setup.model());
    FreshText text = new FreshText(setup.text());
    int lines = Math.max(1, setup.lines() / 2);
    command.time(text.take(setup.lines()));
    Table table = Table.ofTargets();

    Timing small = command.time(text.take(lines)).timing();
    Timing large = command.time(text.take(FACTOR * lines)).timing();
    table.atMost("Time for ten times the input", growth(small, large), TIME_LIMIT);

    Command byLine = command.with("--from", "lines");
    int sentences = Math.max(1, lines / 5);
    Timing brief = byLine.time(text.takeJoined(sentences, LINES_PER_SHORT_SENTENCE)).timing();
    Timing lengthy =
        byLine.time(text.takeJoined(sentences, FACTOR * LINES_PER_SHORT_SENTENCE)).timing();
    table.atMost("Time for sentences ten times as long", growth(brief, lengthy), TIME_LIMIT);
    return table.toString();
  }

  /** Batches of lines never have exactly ten times the words, so this goes by the time a word. */
  private static double growth(Timing small, Timing large) {
    return FACTOR * small.speed() / large.speed();
  }

  /** Compares the peaks of the live heap in the two halves of a long input. Caches fill early. */
  static String measureMemory(Setup setup) {
    FreshText text = new FreshText(setup.text());
    List<Probe> batches =
        Stream.generate(() -> new Probe(text.take(setup.lines()))).limit(FACTOR).toList();
    new Command(setup.model())
        .with("--beam", 1)
        .run(
            new SequenceInputStream(Collections.enumeration(batches)),
            OutputStream.nullOutputStream());
    double first = peak(batches.subList(0, FACTOR / 2));
    double second = peak(batches.subList(FACTOR / 2, FACTOR));
    Table table = Table.ofTargets();
    table.target(
        "Live heap in the two halves of " + FACTOR * setup.lines() + " lines",
        Table.number(first, 0) + " and " + Table.number(second, 0) + " MB",
        "no growth",
        second <= HEAP_TOLERANCE * first);
    return table.toString();
  }

  private static double peak(List<Probe> batches) {
    return batches.stream().mapToDouble(batch -> batch.megabytes).max().orElse(0);
  }

  /** Input that measures the heap when it is used up, which is when its sequence closes it. */
  private static final class Probe extends ByteArrayInputStream {
    private double megabytes;

    Probe(List<String> lines) {
      super(FreshText.paragraphs(lines));
    }

    @Override
    public void close() {
      System.gc();
      megabytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MEGABYTE;
    }
  }
}
