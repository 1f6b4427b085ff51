package org.sarig.benchmarks.internal;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.Treebanks;

/**
 * The yardstick: MaltParser's greedy arc-eager parser. It needs words and tags, which Sarig's htb
 * model supplies outside the timing.
 */
record MaltParser(Setup setup) implements Contender {
  private static final String MODEL = "malt-htb";
  private static final int INPUT_COLUMNS = 6;

  @Override
  public ProcessBuilder parser(Path text, boolean byLine, Path parsed) throws Exception {
    if (!Files.exists(setup.work().resolve(MODEL + ".mco"))) {
      train();
    }
    return malt(setup.work(), "-m", "parse", "-i", tagged(text, byLine), "-o", parsed);
  }

  /** Trains in another folder, so that a broken run leaves no model. */
  private void train() throws Exception {
    Path folder = Files.createDirectories(setup.work().resolve("malt-training"));
    Path treebank = folder.resolve("train.conll");
    try (Writer out = Files.newBufferedWriter(treebank)) {
      OutputFormat.CONLLX
          .open(out)
          .writeAll(Treebanks.read(setup.treebank("he-htb", "train"), null));
    }
    Processes.time(
        malt(folder, "-m", "learn", "-i", treebank, "-l", "liblinear", "-a", "nivreeager"));
    Files.move(folder.resolve(MODEL + ".mco"), setup.work().resolve(MODEL + ".mco"));
  }

  /** Tags a text once for all the rounds of a run. */
  private Path tagged(Path text, boolean byLine) throws Exception {
    Path input = Path.of(text + ".conll");
    if (Files.exists(input)
        && Files.getLastModifiedTime(input).compareTo(Files.getLastModifiedTime(text)) > 0) {
      return input;
    }
    Path whole = Path.of(text + ".tagged");
    String format = byLine ? "lines" : "text";
    Processes.time(
        setup.sarig("", "tag", "--model=htb", "--from", format, "--to=conllx", text, "-o", whole));
    try (Stream<String> rows = Files.lines(whole)) {
      return Files.write(input, rows.map(MaltParser::withoutTree).toList());
    }
  }

  private static String withoutTree(String row) {
    return row.isEmpty()
        ? row
        : String.join("\t", List.of(row.split("\t", -1)).subList(0, INPUT_COLUMNS));
  }

  /** It gets the collector that the sarig command uses. */
  private static ProcessBuilder malt(Path folder, Object... args) {
    ProcessBuilder malt = Processes.of(Processes.jdkTool("java"), args);
    String classPath = System.getProperty("java.class.path");
    malt.command()
        .addAll(
            1, List.of("-XX:+UseSerialGC", "-cp", classPath, "org.maltparser.Malt", "-c", MODEL));
    return malt.directory(folder.toFile());
  }
}
