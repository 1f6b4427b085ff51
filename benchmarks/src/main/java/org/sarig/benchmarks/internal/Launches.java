package org.sarig.benchmarks.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.sarig.SarigException;

/** What only a JVM of its own can show: the cold start, and life in a limited heap. */
final class Launches {
  private static final int STARTS = 5;
  private static final double TRAINING_MINUTES = 15;

  private Launches() {}

  static String coldStart(Setup setup) throws Exception {
    ProcessBuilder parse = Processes.sarig("", "parse", "--model", setup.model(), input(setup, 1));
    // The first start may build the command, and stores its classes for sharing.
    Processes.time(parse);
    double[] seconds = new double[STARTS];
    for (int i = 0; i < STARTS; i++) {
      seconds[i] = Processes.time(parse);
    }
    Arrays.sort(seconds);
    Table table = Table.ofTargets();
    table.atMost("Seconds for one sentence from a cold start", seconds[STARTS / 2], 1.5);
    return table.toString();
  }

  static String smallHeap(Setup setup) throws Exception {
    int lines = 5 * setup.lines();
    return finishes(
        lines + " lines in a heap of 256 MB",
        Processes.sarig("-Xmx256m", "parse", "--model", setup.model(), input(setup, lines)),
        Double.POSITIVE_INFINITY);
  }

  static String training(Setup setup) throws Exception {
    // What is left of 4 GB is for the JVM itself.
    return finishes(
        "Training on he-htb in a heap of 3.5 GB",
        Processes.sarig(
            "-Xmx3500m",
            "train",
            "--train=" + setup.htb("train"),
            "--dev=" + setup.htb("dev"),
            "--lexicon=hspell",
            "--out=" + Setup.WORK.resolve("htb.sarig")),
        TRAINING_MINUTES * 60);
  }

  private static String finishes(String measure, ProcessBuilder program, double limit)
      throws Exception {
    String target = Double.isFinite(limit) ? "under " + Table.number(limit, 0) + " s" : "finishes";
    Table table = Table.ofTargets();
    try {
      double seconds = Processes.time(program);
      table.target(measure, Table.number(seconds, 1) + " s", target, seconds < limit);
    } catch (SarigException e) {
      String lastLine = String.valueOf(e.getMessage()).lines().reduce("", (first, last) -> last);
      table.target(measure, lastLine, target, false);
    }
    return table.toString();
  }

  private static Path input(Setup setup, int lines) throws Exception {
    byte[] text = FreshText.paragraphs(new FreshText(setup.text()).take(lines));
    return Files.write(Setup.WORK.resolve("input.txt"), text);
  }
}
