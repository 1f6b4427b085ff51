package org.sarig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.Sarig;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.LongSentences;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyTreebank;

/** Runs parse, tag, analyze and info with a tiny model. */
class DecodingCommandsTest {
  private static final String TEXT = "הילד אכל עוגה.\nהפרה סגרה דלת בגינה.\n";

  @TempDir static Path models;
  private static Path model;
  @TempDir Path folder;

  @BeforeAll
  static void saveModel() {
    model = models.resolve("tiny.sarig");
    TinyModels.joint().save(model);
  }

  private static Run run(byte[] input, Object... args) {
    return Run.withInput(
        input, Stream.concat(Stream.of(args), Stream.of("--model", model)).toArray());
  }

  private static Run run(String input, Object... args) {
    return run(input.getBytes(UTF_8), args);
  }

  private static String out(String input, Object... args) {
    Run run = run(input, args);
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    return run.out();
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  @Test
  void parseWritesWhatTheFacadeGives() {
    assertThat(out(TEXT, "parse"))
        .contains("\t0\troot\t")
        .isEqualTo(Sarig.toConllu(Sarig.load(model.toString()).parse(TEXT)));
  }

  @Test
  void tagLeavesOutTheTree() {
    assertThat(out(TEXT, "tag"))
        .contains("2\tילד\tילד\tNOUN\tNOUN\tGender=Masc|Number=Sing\t_\t_\t");
  }

  @ParameterizedTest
  @CsvSource({"conllu,conllu", "conllul,conllul", "xmi,xmi", "text,lines"})
  void stagesJoinedByAFormatGiveTheSameAsOneRun(String to, String from) {
    assertThat(out(out(TEXT, "analyze", "--to", to), "parse", "--from", from))
        .isEqualTo(out(TEXT, "parse"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lattice", "tokens"})
  void stagesJoinedByYapsFormatsGiveTheSameTrees(String format) {
    assertThat(
            out(out(TEXT, "analyze", "--to", format), "parse", "--from", format, "--to", "conllx"))
        .isEqualTo(out(TEXT, "parse", "--to", "conllx"));
  }

  @Test
  void analyzeWritesAllArcsAndParseTheChosenOnes() {
    List<String> all = out(TEXT + "הזמרת רקדה.", "analyze").lines().toList();
    List<String> chosen = out(TEXT + "הזמרת רקדה.", "parse", "--to", "lattice").lines().toList();

    assertThat(all.get(0)).startsWith("0\t").endsWith("\t1");
    assertThat(chosen).hasSizeLessThan(all.size());
  }

  @Test
  void aLatticeIsObeyedAndATokensFileSpellsIt() throws IOException {
    String lattice = "0\t1\tה\tה\tX\tX\t_\t1\n1\t2\tילד\tולד\tVERB\tVERB\t_\t1\n";

    assertThat(out(lattice, "parse", "--from", "lattice", "--tokens", file("t", "הַיֶּלֶד\n")))
        .contains("1-2\tהַיֶּלֶד\t", "\tולד\tVERB\t");
  }

  @Test
  void goldMorphologyIsUsedOnlyOnRequest() {
    String gold =
        "# note\n1\tהילד\tלמה\tX\t_\t_\t_\t_\t_\tMine=1\n1.1\tכאן\t_\t_\t_\t_\t_\t_\t_\t_\n";

    assertThat(out(gold, "parse", "--from", "conllu", "--gold-morphology"))
        .contains("# note\n", "1\tהילד\tלמה\tX\t_\t_\t0\troot\t_\tMine=1\n1.1\tכאן");
    assertThat(out(gold, "parse", "--from", "conllu"))
        .contains("# note\n", "1-2\tהילד")
        .doesNotContain("למה", "1.1");
  }

  @Test
  void threadsChangeNothing() {
    String text =
        TinyTreebank.sentences(400, 7).stream()
            .map(Sentence::text)
            .collect(Collectors.joining(" "));

    assertThat(out(text, "parse", "--threads", 5))
        .contains("# sent_id = 400\n")
        .isEqualTo(out(text, "parse", "--threads", 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "windows-1255", "ISO-8859-8"})
  void encodingsAreDetectedOrNamed(String encoding) {
    byte[] bytes = TEXT.replace("\n", "\r\n").getBytes(Charset.forName(encoding));

    assertThat(run(bytes, "parse").out()).isEqualTo(out(TEXT, "parse"));
    assertThat(run(bytes, "parse", "--encoding", encoding).out()).isEqualTo(out(TEXT, "parse"));
  }

  @Test
  void emptyInputGivesEmptyOutput() {
    for (String from : new FormatNames.From()) {
      assertThat(out("", "parse", "--from", from)).isEmpty();
    }
    for (String to : List.of("conllu", "lattice", "html", "xmi")) {
      assertThat(out(" \n", "parse", "--to", to)).isEmpty();
    }
  }

  @Test
  void severalFilesAreDocumentsOfOneOutput() throws IOException {
    Path first = file("a.txt", "הילד אכל");

    assertThat(out("הכלב אכל", "parse", first, file("empty.txt", ""), "-"))
        .startsWith("# newdoc id = " + first + "\n# sent_id = 1\n")
        .contains("# newdoc id = standard input\n# sent_id = 2\n");
  }

  @Test
  void anOverlongSentenceIsCutAndLosesNothing() {
    StringBuilder rows = new StringBuilder("# sent_id = long\n");
    for (int id = 1; id <= LongSentences.MAX_TOKENS + 2; id++) {
      rows.append(id).append("\tדג\t_\t_\t_\t_\t_\t_\t_\t_\n");
    }
    String output = out(rows.toString(), "tag", "--from", "conllu", "--beam", 1);

    assertThat(output.lines().filter(line -> line.startsWith("# sent_id")))
        .containsExactly("# sent_id = long.1", "# sent_id = long.2");
    assertThat(output.lines().filter(line -> line.matches("\\d+\tדג\t.*")).count())
        .isEqualTo(LongSentences.MAX_TOKENS + 2);
  }

  @Test
  void aFaultIsOneLineAfterTheGoodSentences() {
    Run run = run("1\tדג\t_\t_\t_\t_\t_\t_\t_\t_\n\n1\tדג\n", "parse", "--from", "conllu");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).containsOnlyOnce("# text = דג");
    assertThat(run.err()).startsWith("sarig: standard input, line 3: ").hasLineCount(1);
  }

  @Test
  void theOutputFileIsReplacedOnlyAfterSuccess() throws IOException {
    Path target = file("text.txt", TEXT);
    Path binary = Files.write(folder.resolve("binary"), new byte[] {0, 1, 2, 0, 0, 0, 3, -1});

    assertThat(run("", "parse", target, binary, "-o", target).err()).startsWith("sarig: " + binary);
    assertThat(target).content(UTF_8).isEqualTo(TEXT);
    assertThat(out("", "parse", target, "-o", target)).isEmpty();
    assertThat(target).content(UTF_8).isEqualTo(out(TEXT, "parse"));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("text.txt", "binary");
  }

  @Test
  void aMissingFileIsFoundBeforeAnyWork() throws IOException {
    assertThat(run("", "parse", file("a.txt", TEXT), "missing.txt"))
        .isEqualTo(
            new Run(
                1,
                "",
                "sarig: missing.txt: cannot read: no such file or directory"
                    + System.lineSeparator()));
  }

  @Test
  void aTableReadAsTextGetsAWarning() throws IOException {
    assertThat(run("", "parse", file("a.conllu", TEXT)).err()).contains("as plain text", "--from");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--beam=0",
        "--threads=many",
        "--from=pdf",
        "--to=lines",
        "--encoding=klingon",
        "--gold-morphology",
        "--tokens=a.tokens",
        "--type-system=types.xml",
        "--fast"
      })
  void wrongUsageExitsWithTwo(String option) {
    Run run = run(TEXT, "parse", option);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(option.split("=", -1)[0], "sarig parse --help");
  }

  @Test
  void infoDescribesAModel() {
    assertThat(Run.sarig("info", model).out())
        .containsPattern("language: +he")
        .containsPattern("relations \\(\\d+\\): .*nsubj");
    assertThat(Run.sarig("info", "--templates", model).out())
        .contains(TinyModels.joint().decoder().templates().values().iterator().next().strip());
  }

  @Test
  void goldMorphologyTagsWhatHasNoTagAndWarnsOfAnotherTagSet() {
    String parsed = out("הילד אכל עוגה.", "parse");

    assertThat(
            out(
                parsed.replace("NOUN\tNOUN", "_\t_"),
                "parse",
                "--from",
                "conllu",
                "--gold-morphology"))
        .isEqualTo(parsed);
    Run run =
        run(
            parsed.replace("NOUN", "NN").replace("VERB", "VB").repeat(3),
            "parse",
            "--from",
            "conllu",
            "--gold-morphology");
    assertThat(run.status()).isZero();
    assertThat(run.err()).hasLineCount(1).contains("NN, VB", "NOUN");
  }

  @Test
  void sentencesUnderFromTokensAreRefused() {
    Run run = run("הילד אכל עוגה בגן .\n", "parse", "--from", "tokens");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("--from lines");
  }

  @Test
  void aTagOfAnotherSetStopsAWordListButNotACompiledOne() throws IOException {
    Path list = file("words.csv", "form,lemma,tag\nזרבובית,זרבוב,NN\n");
    Path compiled = folder.resolve("words.lexicon");
    assertThat(Run.sarig("lexicon", "compile", list, "-o", compiled).status()).isZero();

    Run refused = run(TEXT, "parse", "--lexicon", list);
    Run warned = run(TEXT, "parse", "--lexicon", compiled);

    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err())
        .hasLineCount(1)
        .contains("words.csv, line 2", "\"NN\"", "NOUN, PUNCT");
    assertThat(warned.status()).isZero();
    assertThat(warned.err()).hasLineCount(1).startsWith("sarig: ").contains("(NN)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void parseBatchAndLexiconReadCompressedInput(String method) throws IOException {
    String row = "עוגה\tמאפה\tNOUN\tGender=Fem|Number=Sing\n";
    String text = "הילד אכל עוגה.";
    Path in = Files.createDirectory(folder.resolve("in"));
    Path packed = Files.write(in.resolve("a"), pack(text, method));
    Path list = Files.write(folder.resolve("words"), pack(row, method));
    String expected = out(text, "parse", "--lexicon", file("plain.tsv", row));

    assertThat(out("", "parse", packed, "--lexicon", list))
        .contains("\troot\t")
        .isEqualTo(expected);
    assertThat(run(pack(text, method), "parse", "--lexicon", list).out()).isEqualTo(expected);
    assertThat(run("", "batch", in, folder.resolve("out"), "--lexicon", list).status()).isZero();
    assertThat(folder.resolve("out/a.conllu")).content(UTF_8).isEqualTo(expected);
    assertThat(Run.sarig("lexicon", "compile", list, "-o", folder.resolve("compiled")).status())
        .isZero();
    assertThat(Run.sarig("lexicon", "lookup", folder.resolve("compiled"), "עוגה").out())
        .contains("מאפה");
  }

  private static byte[] pack(String text, String method) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
