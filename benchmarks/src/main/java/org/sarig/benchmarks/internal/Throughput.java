package org.sarig.benchmarks.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Words a second of each contender. They take turns on the same batch, round after round, so that a
 * busy moment of the machine hits them alike. The first round only warms the JVM up.
 */
final class Throughput {
  private static final int WARM_UP_LINES = 4_500;

  /**
   * Each run starts with an empty token cache, so a short one would time little but its filling.
   */
  private static final int BATCHES_A_ROUND = 3;

  private final List<Timing> malt = new ArrayList<>();
  private final List<Timing> standard = new ArrayList<>();
  private final List<Timing> greedy = new ArrayList<>();
  private final List<Timing> twoThreads = new ArrayList<>();
  private final List<Timing> staged = new ArrayList<>();
  private boolean sameOutput = true;

  private Throughput() {}

  static String measure(Setup setup) throws Exception {
    MaltParser yardstick = new MaltParser(setup.htb("train"));
    FreshText text = new FreshText(setup.text());
    new Throughput().round(setup, yardstick, text.take(Math.min(2 * setup.lines(), WARM_UP_LINES)));
    Throughput results = new Throughput();
    for (int round = 0; round < setup.rounds(); round++) {
      results.round(setup, yardstick, text.take(BATCHES_A_ROUND * setup.lines()));
    }
    return results.speeds() + "\n" + results.targets(setup);
  }

  private void round(Setup setup, MaltParser yardstick, List<String> lines) throws Exception {
    Command command = new Command(setup.model());
    malt.add(yardstick.time(lines));
    Command.Result alone = command.time(lines);
    standard.add(alone.timing());
    greedy.add(command.with("--beam", 1).time(lines).timing());
    Command.Result together = command.withThreads(2).time(lines);
    twoThreads.add(together.timing());
    sameOutput &= together.conllu().equals(alone.conllu());
    staged.add(new StagedPipeline(setup.model()).time(lines));
  }

  private Table speeds() {
    Table table = new Table("Run", "Words a second", "Range", "By thread CPU time");
    addSpeed(table, "MaltParser, parsing alone", malt);
    addSpeed(table, "Sarig", standard);
    addSpeed(table, "Sarig, beam 1", greedy);
    addSpeed(table, "Sarig, two threads", twoThreads);
    addSpeed(table, "Sarig, staged UIMA pipeline", staged);
    return table;
  }

  private static void addSpeed(Table table, String name, List<Timing> rounds) {
    Timing median = Timing.median(rounds);
    var range = rounds.stream().mapToDouble(Timing::speed).summaryStatistics();
    table.row(
        name,
        Table.number(median.speed(), 0),
        Table.number(range.getMin(), 0) + " to " + Table.number(range.getMax(), 0),
        Table.number(median.threadSpeed(), 0));
  }

  private Table targets(Setup setup) {
    Command command = new Command(setup.model());
    Table table = Table.ofTargets();
    table.atLeast("Default / MaltParser", ratio(standard, malt), 0.4);
    table.atLeast("Beam 1 / MaltParser", ratio(greedy, malt), 1.2);
    double loss = command.las(setup.dev()) - command.with("--beam", 1).las(setup.dev());
    table.atMost("LAS lost at beam 1", loss, 5);
    table.atLeast("Two threads / one", ratio(twoThreads, standard), 1.7);
    table.target("Output of two threads", sameOutput ? "same" : "differs", "same", sameOutput);
    table.atLeast("Staged UIMA pipeline / command", ratio(staged, standard), 0.7);
    return table;
  }

  private static double ratio(List<Timing> these, List<Timing> those) {
    return Timing.median(these).speed() / Timing.median(those).speed();
  }
}
