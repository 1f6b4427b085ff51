package org.sarig.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;

/** What a user waits for: the first sentence, and a model of their own. */
final class Launches {
  private static final int STARTS = 7;
  private static final double TRAINING_MINUTES = 15;

  private Launches() {}

  static Path oneSentence(Setup setup) throws IOException {
    return Files.writeString(setup.work().resolve("sentence.txt"), "הרכבת לחיפה יוצאת בשמונה.\n");
  }

  static String coldStart(Setup setup) throws Exception {
    Table table = Table.ofTargets();
    for (String model : new LinkedHashSet<>(List.of(setup.model(), "fast"))) {
      ProcessBuilder parse = setup.sarig("", "parse", "--model", model, oneSentence(setup));
      // The first start may build the command, and stores its classes for sharing.
      Processes.time(parse);
      double[] seconds = new double[STARTS];
      for (int i = 0; i < STARTS; i++) {
        seconds[i] = Processes.time(parse);
      }
      Arrays.sort(seconds);
      table.atMost("Seconds for one sentence from a cold start, " + model, seconds[STARTS / 2], 1);
    }
    return table.toString();
  }

  static String training(Setup setup) throws Exception {
    // What is left of 4 GB is for the JVM itself.
    ProcessBuilder train =
        setup.sarig(
            "-Xmx3500m",
            "train",
            "--train=" + setup.treebank("he-htb", "train"),
            "--dev=" + setup.treebank("he-htb", "dev"),
            "--lexicon=hspell",
            "--out=" + setup.work().resolve("htb.sarig"));
    Table table = Table.ofTargets();
    table.atMost(
        "Minutes to train a linear model on he-htb, in a heap of 3.5 GB",
        Processes.time(train) / 60,
        TRAINING_MINUTES);
    return table.toString();
  }
}
