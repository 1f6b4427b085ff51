package org.sarig.benchmarks.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.io.formats.Treebanks;

/**
 * Words a second as a corpus is parsed: in one process from its start to its end, less the time
 * that the same program takes for one sentence. The contenders take turns, round after round, so
 * that a busy spell of the machine hits them alike.
 */
final class Throughput {
  private static final String DEFAULT_HEAP = "-Xmx192m";
  private static final String FAST_HEAP = "-Xmx96m";
  private static final boolean SCORED = true;
  private static final boolean UNSCORED = false;

  /** A row of the table. */
  private record Entry(
      String name, Contender contender, int cores, boolean scored, List<Timing> rounds) {
    double speed() {
      List<Timing> sorted = rounds.stream().sorted(Comparator.comparing(Timing::speed)).toList();
      return sorted.get(sorted.size() / 2).speed();
    }
  }

  private final Setup setup;
  private final List<Entry> entries = new ArrayList<>();
  private final Entry malt;
  private final Entry standard;
  private final Entry twoThreads;
  private final Entry fast;
  private final Entry greedy;

  /** UDPipe takes part if a Python that has it is given. */
  Throughput(Setup setup, List<String> otherModels, @Nullable String python) {
    this.setup = setup;
    String model = setup.model();
    // MaltParser finds no words, and has learned another scheme. So may a model that was named.
    boolean hasIahltScheme = List.of("iahlt", "open", "fast").contains(model);
    malt = enter("MaltParser", new MaltParser(setup), 1, UNSCORED);
    standard =
        enter(model, sarig(DEFAULT_HEAP, "--model=" + model, "--threads=1"), 1, hasIahltScheme);
    twoThreads =
        enter(
            model + ", two threads",
            sarig(DEFAULT_HEAP, "--model=" + model, "--threads=2"),
            2,
            UNSCORED);
    fast = enter("fast", sarig(FAST_HEAP, "--model=fast", "--threads=1"), 1, SCORED);
    greedy =
        enter(
            "fast, beam 1", sarig(FAST_HEAP, "--model=fast", "--threads=1", "--beam=1"), 1, SCORED);
    for (String other : otherModels) {
      enter(other, sarig(DEFAULT_HEAP, "--model=" + other, "--threads=1"), 1, UNSCORED);
    }
    if (python != null) {
      enter("UDPipe 1", new UdPipe(setup, python), 1, SCORED);
    }
  }

  private Entry enter(String name, Contender contender, int cores, boolean scored) {
    entries.add(new Entry(name, contender, cores, scored, new ArrayList<>()));
    return entries.get(entries.size() - 1);
  }

  private Contender sarig(String heap, String... options) {
    return (text, byLine, parsed) -> {
      ProcessBuilder sarig =
          setup.sarig(heap, "parse", "--from", byLine ? "lines" : "text", text, "-o", parsed);
      sarig.command().addAll(List.of(options));
      return sarig;
    };
  }

  String measure(int rounds) throws Exception {
    Path sentence = Launches.oneSentence(setup);
    Path text = Corpus.write(setup.corpus().take(setup.words()), setup.work().resolve("text.txt"));
    for (int round = 0; round < rounds; round++) {
      for (Entry entry : entries) {
        // The first start fills the system's cache of files.
        time(entry, sentence);
        double start = time(entry, sentence).seconds();
        Timing whole = time(entry, text);
        entry.rounds.add(new Timing(whole.words(), whole.seconds() - start));
      }
    }
    String note = Processes.canPin() ? "" : "Without taskset, no run was kept to its cores.\n\n";
    return note + targets() + "\n" + speeds();
  }

  private Timing time(Entry entry, Path text) throws Exception {
    ProcessBuilder parser = entry.contender.parser(text, false, output(entry));
    double seconds = Processes.time(Processes.pinned(entry.cores, parser));
    return new Timing(Timing.wordsIn(output(entry)), seconds);
  }

  private Path output(Entry entry) {
    return setup.work().resolve("parsed-" + entries.indexOf(entry) + ".conllu");
  }

  private Table targets() throws Exception {
    Table table = Table.ofTargets();
    table.atLeast(standard.name + " / MaltParser", standard.speed() / malt.speed(), 0.4);
    table.atLeast(fast.name + " / MaltParser", fast.speed() / malt.speed(), 0.8);
    table.atLeast(greedy.name + " / MaltParser", greedy.speed() / malt.speed(), 1.4);
    table.atLeast("Two threads / one", twoThreads.speed() / standard.speed(), 1.8);
    boolean same = Files.mismatch(output(standard), output(twoThreads)) < 0;
    table.target("Output of two threads", same ? "same" : "differs", "same", same);
    return table;
  }

  private String speeds() throws Exception {
    Table table = new Table("Run", "Words a second", "Range", "Of MaltParser", "LAS");
    List<Plot.Point> points = new ArrayList<>();
    for (Entry entry : entries) {
      var range = entry.rounds.stream().mapToDouble(Timing::speed).summaryStatistics();
      double las = entry.scored ? las(entry) : Double.NaN;
      table.row(
          entry.name,
          Table.number(entry.speed(), 0),
          Table.number(range.getMin(), 0) + " to " + Table.number(range.getMax(), 0),
          Table.number(entry.speed() / malt.speed(), 2),
          entry.scored ? Table.number(las, 2) : "");
      if (entry.scored) {
        points.add(new Plot.Point(entry.name, entry.speed(), las));
      }
    }
    Path plot = setup.work().resolve("speed.svg");
    Files.writeString(plot, new Plot(points).svg("Words a second on one core", "LAS"));
    return table + "\nThe plot is in " + plot + "\n";
  }

  /** Scores on he-iahlt dev, from the text of each sentence. */
  private double las(Entry entry) throws Exception {
    List<Sentence> gold = Treebanks.read(setup.treebank("he-iahlt", "dev"), null);
    Path lines =
        Files.write(setup.work().resolve("dev.txt"), gold.stream().map(Sentence::text).toList());
    Path parsed = setup.work().resolve("dev.conllu");
    Processes.time(entry.contender.parser(lines, true, parsed));
    return Objects.requireNonNull(
        Evaluation.of(gold, Treebanks.read(parsed, null)).scores().get("LAS"));
  }
}
