package org.sarig.benchmarks.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.log4j.Level;
import org.apache.log4j.LogManager;
import org.maltparser.MaltParserService;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.Treebanks;

/**
 * The yardstick: MaltParser's greedy arc-eager parser. It needs words and tags, which Sarig's htb
 * model supplies outside the timing.
 */
final class MaltParser {
  private static final String MODEL = "malt-htb.mco";
  private static final int INPUT_COLUMNS = 6;

  private final MaltParserService model;

  /** Loads the model of an earlier run, or else trains it. */
  MaltParser(Path treebank) throws Exception {
    Path file = Setup.WORK.resolve(MODEL);
    if (!Files.exists(file)) {
      Files.move(train(treebank), file);
    }
    LogManager.getLoggerRepository().setThreshold(Level.WARN);
    // This is the parser of MaltParser's own command, and a little faster than its concurrent one.
    model = new MaltParserService();
    model.initializeParserModel("-c malt-htb -m parse -u " + file.toUri());
  }

  private static Path train(Path treebank) throws Exception {
    Path folder = Files.createDirectories(Setup.WORK.resolve("malt-training"));
    Files.writeString(folder.resolve("train.conll"), conllx(Treebanks.read(treebank, null)));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.maltparser.Malt"));
    command.addAll(
        List.of("-c malt-htb -m learn -i train.conll -l liblinear -a nivreeager".split(" ")));
    Processes.time(new ProcessBuilder(command).directory(folder.toFile()));
    return folder.resolve(MODEL);
  }

  private static String conllx(List<Sentence> sentences) throws IOException {
    try (StringWriter out = new StringWriter()) {
      OutputFormat.CONLLX.open(out).writeAll(sentences);
      return out.toString();
    }
  }

  Timing time(List<String> lines) throws Exception {
    String tagged = new Command("htb").with("--beam", 1).time(lines).conllu();
    List<String[]> sentences = new ArrayList<>();
    for (String sentence : conllx(Command.sentences(tagged)).split("\n\n", 0)) {
      sentences.add(sentence.lines().map(MaltParser::withoutTree).toArray(String[]::new));
    }
    List<String[]> parsed = new ArrayList<>();
    Timing timing =
        Timing.of(
            () -> {
              for (String[] sentence : sentences) {
                parsed.add(model.parseTokens(sentence));
              }
            });
    return timing.withWords(parsed.stream().mapToLong(rows -> rows.length).sum());
  }

  private static String withoutTree(String row) {
    return String.join("\t", List.of(row.split("\t", -1)).subList(0, INPUT_COLUMNS));
  }
}
