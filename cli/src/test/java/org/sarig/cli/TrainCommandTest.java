package org.sarig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.testing.TinyTreebank;

class TrainCommandTest {
  @TempDir Path folder;
  private Path treebank;
  private Path model;

  @BeforeEach
  void writeTreebank() throws IOException {
    treebank = folder.resolve("tiny.conllu");
    model = folder.resolve("tiny.sarig");
    try (Writer out = Files.newBufferedWriter(treebank)) {
      OutputFormat.CONLLU.open(out).writeAll(TinyTreebank.sentences(60, 1));
    }
  }

  private Run train(Object... options) {
    Stream<Object> fixed =
        Stream.of(
            "train",
            "--train",
            treebank,
            "--dev",
            treebank,
            "--out",
            model,
            "--md-epochs",
            2,
            "--epochs",
            2);
    return Run.sarig(Stream.concat(fixed, Stream.of(options)).toArray());
  }

  @Test
  void reportsEachEpochAndWritesAModelThatParses() {
    Run run = train("--language", "he");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains(
            "Disambiguator, epoch 2: Words",
            "Parser, epoch 2: Words",
            "keeping epoch",
            "Dev scores");
    assertThat(Run.withInput("הילד אכל עוגה.", "parse", "--model", model).out())
        .contains("\tאכל\tVERB", "\t0\troot");
  }

  @Test
  void learnsFromPlainTextsWhereToCutTextWithoutStops() throws IOException {
    Path first = Files.writeString(folder.resolve("a.txt"), "אני אוכל עוגה היום. ".repeat(300));
    Path second = Files.writeString(folder.resolve("b.txt"), "אני סוגר דלת היום. ".repeat(300));
    assertThat(train("--method", "md", "--text", first, "--text", second).status()).isZero();

    String out = Run.withInput("אני אוכל דלת היום ".repeat(20), "tag", "--model", model).out();
    assertThat(out.lines().filter(line -> line.startsWith("# text")))
        .hasSize(20)
        .containsOnly("# text = אני אוכל דלת היום");
  }

  @Test
  void refusesAPlainTextThatIsMissingOrHasNoStops() throws IOException {
    Path text = folder.resolve("words.txt");
    assertThat(train("--text", text).err()).contains(text + ": cannot read");
    Files.writeString(text, "מילים בלי סוף");
    Run run = train("--text", text);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(text + ": no sentence in it ends in a stop");
    assertThat(model).doesNotExist();
  }

  @Test
  void aCompressedTreebankTrainsAndResumingFromNothingGivesTheSameModel() throws IOException {
    assertThat(train().status()).isZero();
    byte[] plain = Files.readAllBytes(model);
    byte[] text = Files.readAllBytes(treebank);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(treebank))) {
      out.write(text);
    }
    assertThat(train("--resume").err()).contains("training starts from the beginning");
    assertThat(model).hasBinaryContent(plain);
    assertThat(Path.of(model + ".checkpoints")).doesNotExist();
  }

  @Test
  void thePapersSystemIsReachedByOptions() {
    Run run =
        train(
            (Object[])
                "--unit word --padding idle --analyzer dictionary --infuse --md-templates unigram,bigram --dep-templates rnf --arc-system zeager -k 5 --no-pruning --update early --stop-after-two-drops"
                    .split(" ", -1));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Run.sarig("info", model).out())
        .contains(
            "word-based, padding idle", "dictionary, infused", "zeager", "arcgreedy-5", "early");
  }

  @Test
  void latticesMayComeFromAFile() {
    train();
    Path gold = folder.resolve("gold.lattices");
    Run.sarig(
        "tag",
        "--model",
        model,
        "--from",
        "conllu",
        "--gold-morphology",
        "--to",
        "mapping",
        "-o",
        gold,
        treebank);
    assertThat(train("--train-lattices", gold, "--dev-lattices", gold).err())
        .contains("1.0 readings a token, the gold one in 100.00%");
  }

  @Test
  void aModelKeepsTheTemplatesThatItWasTrainedWith() throws IOException {
    Path templates =
        Files.writeString(folder.resolve("mine.txt"), "[action]\nL.last3 R.tag # mine\n");
    assertThat(train("--dep-templates", "sarig," + templates).status()).isZero();
    Files.delete(templates);
    assertThat(Run.sarig("info", "--templates", model).out()).contains("L.last3 R.tag # mine");
  }

  @Test
  void aFailedRunNamesTheLineAndLeavesTheOldModel() throws IOException {
    Files.writeString(model, "old");
    Run run =
        train(
            "--dep-templates",
            Files.writeString(folder.resolve("mine.txt"), "[action]\nL.colour\n"));
    assertThat(run.status()).isOne();
    assertThat(run.err()).hasLineCount(1).contains("mine.txt, line 2", "L.colour");
    assertThat(model).hasContent("old");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--beam=0",
        "--beam=5000",
        "--lookahead=0",
        "--pruning=-1",
        "--update=late",
        "--strategy=none",
        "--jackknife=0"
      })
  void aWrongOptionIsWrongUsage(String option) {
    assertThat(train(option).status()).isEqualTo(2);
    assertThat(model).doesNotExist();
  }
}
