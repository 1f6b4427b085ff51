package org.sarig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.testing.TinyPhrases;
import org.sarig.internal.testing.TinyTreebank;

/** The methods crf, hmm and pcfg, from training to evaluation. */
class EarlierSystemsCommandTest {
  @TempDir Path directory;

  @BeforeEach
  void writeTreebank() throws IOException {
    write("toy.conllu", OutputFormat.CONLLU, TinyTreebank.sentences(120, 1));
    write("toy.ptb", OutputFormat.PTB, TinyPhrases.sentences(120, 1));
  }

  private String file(String name) {
    return directory.resolve(name).toString();
  }

  private void write(String name, OutputFormat format, List<Sentence> all) throws IOException {
    try (Writer out = Files.newBufferedWriter(directory.resolve(name))) {
      format.open(out).writeAll(all);
    }
  }

  private Run train(String treebank, String options) {
    Stream<String> files =
        Stream.of("train", "--train", file(treebank), "--dev", file(treebank), "--out", file("m"));
    return Run.sarig(Stream.concat(files, Stream.of(options.split(" "))).toArray());
  }

  private String run(String input, String command, String options) {
    Stream<String> start = Stream.of(command, "--model", file("m"));
    Run run = Run.withInput(input, Stream.concat(start, Stream.of(options.split(" "))).toArray());
    assertThat(run.err()).isEmpty();
    return run.out();
  }

  @Test
  void theCrfsProbabilitiesReachEveryOutputThatHasRoom() {
    assertThat(train("toy.conllu", "--method crf --jackknife 3").err()).contains("dev: MD-POS");

    assertThat(run(TinyPhrases.TEXT, "tag", "--to conllu").lines())
        .filteredOn(line -> line.matches("\\d+\t.*"))
        .hasSize(7)
        .allMatch(line -> line.matches(".*\tProbability=[01]\\.\\d{4}.*"));
    assertThat(run(TinyPhrases.TEXT, "tag", "--to conllul")).contains("Probability=");
    assertThat(run(TinyPhrases.TEXT, "tag", "--to xmi")).contains("WordProbability ");
    assertThat(Run.sarig("info", file("m")).out()).containsPattern("method:? +crf");
  }

  @Test
  void aBaselineTagsButDoesNotParse() {
    assertThat(train("toy.conllu", "--method hmm --baseline most-likely").status()).isZero();

    assertThat(run(TinyPhrases.TEXT, "tag", "--to conllu")).contains("VERB").doesNotContain("Prob");
    assertThat(Run.withInput("א", "parse", "--model", file("m")).err()).contains("sarig tag");
  }

  @Test
  void phrasesComeOutInBracketsCommentsAndTheCas() {
    assertThat(train("toy.ptb", "--method pcfg").err()).contains("Coverage 100.00");
    String tree = TinyPhrases.TREE + "\n";

    assertThat(run(TinyPhrases.TEXT, "parse", "--to ptb")).isEqualTo(tree);
    assertThat(run(TinyPhrases.TEXT, "parse", "--to conllu")).contains("# constituency = " + tree);
    assertThat(run(TinyPhrases.TEXT, "parse", "--to xmi")).contains("constituentType=\"PP\"");
    assertThat(run(tree.replace("NP", "X"), "parse", "--from ptb --gold-morphology --to ptb"))
        .isEqualTo(tree);
    assertThat(run(tree, "tag", "--from ptb --to ptb")).doesNotContain("(NP");
  }

  @Test
  void aBatchReadsAndWritesBrackets() throws IOException {
    assertThat(train("toy.conllu", "--method pcfg --integration II").status()).isZero();
    Files.createDirectory(directory.resolve("in"));
    Files.writeString(directory.resolve("in/a"), TinyPhrases.TREE.replace("NP", "X"));

    Run.sarig("batch", file("in"), file("out"), "--model", file("m"), "--from=ptb", "--to=ptb");

    assertThat(Files.readString(directory.resolve("out/a.ptb"))).isEqualTo(TinyPhrases.TREE + "\n");
  }

  @Test
  void evaluateScoresBracketedTrees() throws IOException {
    Files.writeString(
        directory.resolve("gold.ptb"), "(S (NP (N a)) (V b))\n(S (N c) (V d) (N e))\n");
    String system = "(S (N a) (V b))\n(())\n";

    assertThat(Run.withInput(system, "evaluate", file("gold.ptb"), "-", "--from", "ptb").out())
        .containsPattern("Coverage +50.00")
        .containsPattern("Labelled +100.00 +33.33");
    assertThat(
            Run.withInput(
                    system,
                    "evaluate",
                    file("gold.ptb"),
                    "-",
                    "--from=ptb",
                    "--max-words=2",
                    "--json")
                .out())
        .contains("\"Coverage\": 100.00", "\"Labelled-R\": 50.00");
    assertThat(Run.sarig("evaluate", file("gold.ptb"), file("toy.ptb")).err())
        .contains("the gold has 2 trees, and the system 120");
  }

  @Test
  void joinedMorphemesBecomeWords() throws IOException {
    String sentence =
        """
        1\t새가\t새+가\tNOUN\tNNG+JKS\t_\t2\tnsubj\t_\t_
        2\t간다\t가+ㄴ다\tVERB\tVV+EF\t_\t0\troot\t_\t_
        3\t+\t+\tSYM\tSW\t_\t2\tpunct\t_\t_

        """;
    Files.writeString(directory.resolve("ko.conllu"), sentence.repeat(4));
    assertThat(train("ko.conllu", "--method crf --split-morphemes").status()).isZero();

    String tagged = run(sentence.repeat(4), "tag", "--from conllu");

    assertThat(tagged).contains("3-4\t간다", "4\tㄴ다\tㄴ다\tEF", "5\t+\t+\tSW");
    assertThat(
            Run.withInput(tagged, "evaluate", file("ko.conllu"), "-", "--split-morphemes", "--json")
                .out())
        .contains("\"Token-Tags\": 100.00", "\"Token-Lemmas\": 100.00");
  }

  @ParameterizedTest
  @CsvSource({
    "--method hmm --variance 2, 2, --variance does not apply to --method hmm",
    "--tag-set B, 2, --tag-set does not apply to --method joint",
    "--method crf --variance 0, 2, --variance must be above 0",
    "--method crf --readings 99, 2, --readings must be at most 32",
    "--method crf --crf-templates tm4, 1, tm4: neither a file nor one of the sets"
  })
  void wrongOptionsAreNamed(String options, int status, String message) {
    Run run = train("toy.conllu", options);

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message);
  }

  @Test
  void treesMustMatchTheirSentences() throws IOException {
    write("toy.ptb", OutputFormat.PTB, TinyPhrases.sentences(3, 1));

    assertThat(train("toy.conllu", "--method pcfg").err()).contains("toy.ptb has 3 trees, but");
  }
}
