package org.sarig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.io.AtomicOutput;
import org.sarig.internal.model.Method;
import org.sarig.internal.testing.TinyModels;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.EmptyCas;
import org.sarig.uima.io.internal.Xmi;
import org.sarig.uima.type.TokenLattice;

class BatchCommandTest {
  private static final String TEXT = "הילד קרא ספר בבית. המורה כתבה מכתב.\n";

  @TempDir static Path models;
  private static Path model;

  @TempDir Path directory;
  private Path in;
  private Path out;

  @BeforeAll
  static void train() {
    model = models.resolve("tiny.sarig");
    TinyModels.joint().save(model);
  }

  @BeforeEach
  void writeInput() throws IOException {
    in = directory.resolve("in");
    out = directory.resolve("out");
    Files.createDirectories(in.resolve("sub dir"));
    Files.writeString(in.resolve("a.txt"), TEXT);
    Files.writeString(in.resolve("sub dir/b+%20#"), TEXT + TEXT, Charset.forName("windows-1255"));
    Files.createFile(in.resolve("empty.txt"));
  }

  private Run batch(Object... options) {
    Stream<Object> common = Stream.of("batch", in, out, "--model", model, "--threads", 3);
    return Run.sarig(Stream.concat(common, Stream.of(options)).toArray());
  }

  private static Map<String, String> contents(Path root) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(root.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return contents;
  }

  @ParameterizedTest
  @CsvSource({"text, conllu", "lines, conllul", "tokens, html"})
  void eachDocumentGetsWhatParsePrints(String from, String to) throws IOException {
    if (from.equals("tokens")) {
      Files.writeString(in.resolve("a.txt"), TEXT.replace(' ', '\n'));
      Files.writeString(in.resolve("sub dir/b+%20#"), TEXT.replace(" ", "\n\n"));
    }

    Files.writeString(in.resolve(".hidden"), TEXT);

    Run run = batch("--from", from, "--to", to);

    assertThat(run.status()).isZero();
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains("3 documents: 3 written, 0 already done, 0 failed", "left out: 1");
    Map<String, String> expected = new TreeMap<>();
    for (String name : List.of("a.txt", "sub dir/b+%20#", "empty.txt")) {
      Run parse =
          Run.sarig("parse", in.resolve(name), "--model", model, "--from", from, "--to", to);
      expected.put(name + "." + to, parse.out());
    }
    assertThat(contents(out)).isEqualTo(expected);
  }

  @Test
  void xmiKeepsTheTextAsItIs() throws IOException {
    String text = "  הילד קרא\fספר.\r\n\r\n\r\nבבית";
    Files.writeString(in.resolve("a.txt"), text);

    assertThat(batch("--to", "xmi").status()).isZero();

    JCas jcas = EmptyCas.create();
    Xmi.read(
        new StringReader(Files.readString(out.resolve("a.txt.xmi"))), "a", jcas.getCas(), false);
    assertThat(jcas.getDocumentText()).isEqualTo(text);
    assertThat(CasDocument.name(jcas)).isEqualTo("a.txt");
    assertThat(jcas.select(ROOT.class).count()).isEqualTo(3);
  }

  @Test
  void aDocumentThatFailsInTheReaderOrTheWriterIsNamedAndLeavesNothing() throws IOException {
    Files.write(in.resolve("picture.png"), new byte[] {-119, 'P', 'N', 'G', 0, 0, 0, 1});
    Files.createDirectories(out.resolve("a.txt.conllu"));
    Files.writeString(out.resolve("picture.png.conllu"), "from an earlier run");

    Run run = batch();

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .containsPattern("picture.png.*binary")
        .containsPattern("a.txt.*cannot write")
        .contains("2 written, 0 already done, 2 failed")
        .doesNotContain("Exception");
    assertThat(contents(out)).containsOnlyKeys("empty.txt.conllu", "sub dir/b+%20#.conllu");
  }

  @Test
  void aDocumentThatFailsInAnAnnotatorDoesNotStopTheOthers() throws IOException {
    in = Files.createDirectory(directory.resolve("xmi"));
    for (int i = 0; i < 12; i++) {
      JCas jcas = EmptyCas.create();
      jcas.setDocumentText("שלום");
      if (i % 3 == 0) {
        new TokenLattice(jcas, 0, 4).addToIndexes();
      }
      try (Writer xmi = Files.newBufferedWriter(in.resolve("d" + i))) {
        Xmi.write(jcas.getCas(), xmi);
      }
    }

    Run run = batch("--from", "xmi");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).containsPattern("d9: .*path").contains("8 written", "4 failed");
    assertThat(contents(out)).hasSize(8).doesNotContainKey("d9.conllu");
  }

  @Test
  void resumeRedoesOnlyWhatIsMissingOrOutOfDate() throws IOException {
    batch();
    Map<String, String> whole = contents(out);
    Files.delete(out.resolve("sub dir/b+%20#.conllu"));
    Files.writeString(out.resolve("a.txt.conllu"), "older than its input");
    Files.setLastModifiedTime(out.resolve("a.txt.conllu"), FileTime.fromMillis(0));

    Run run;
    try (AtomicOutput unfinished = AtomicOutput.open(out.resolve("sub dir/b+%20#.conllu"))) {
      unfinished.stream().write('#');
      run = batch("--resume");
      assertThat(contents(out)).isEqualTo(whole);
    }

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("2 written, 1 already done, 0 failed");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndAnOutputInsideTheInputDoNoHarm() throws IOException {
    out = in.resolve("out");
    Files.createSymbolicLink(in.resolve("sub dir/loop"), in);
    Files.createSymbolicLink(in.resolve("broken"), in.resolve("absent"));
    batch();

    Run run = batch();

    assertThat(run.err()).contains("broken: cannot read", "3 written, 0 already done, 1 failed");
  }

  @Test
  void anEmptyDirectoryIsDoneAtOnce() throws IOException {
    in = Files.createDirectory(directory.resolve("nothing"));

    Run run = batch();

    assertThat(run.status()).isZero();
    assertThat(run.err()).startsWith("0 documents");
  }

  @Test
  void mistakesStopTheBatchBeforeItWrites() {
    assertThat(Run.sarig("batch", in, in).status()).isEqualTo(2);
    assertThat(Run.sarig("batch", in.resolve("absent"), out).err()).contains("no such directory");
    assertThat(batch("--lexicon", "absent.tsv").err()).hasLineCount(1).contains("absent.tsv");
    assertThat(out).doesNotExist();
  }

  @Test
  void aWrongArgumentLeavesTheEarlierOutputs() throws IOException {
    batch();
    Map<String, String> earlier = contents(out);

    assertThat(batch("--lexicon", "misspelt.tsv").status()).isEqualTo(1);
    assertThat(batch("--from", "conllu").status()).isEqualTo(1);

    assertThat(contents(out)).isEqualTo(earlier);
  }

  @Test
  void anOutputDirectoryThatHoldsTheInputNeverReplacesAnInput() throws IOException {
    out = directory;
    Files.writeString(Files.createDirectory(in.resolve("in")).resolve("a"), TEXT);
    Path endangered = Files.writeString(in.resolve("a.conllu"), "שלום");

    Run run = batch();

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("among the inputs");
    assertThat(endangered).content(UTF_8).isEqualTo("שלום");
    assertThat(directory.resolve("a.txt.conllu")).isNotEmptyFile();
  }

  @Test
  void aTaggerIsSaidOnceToOnlyTag() throws IOException {
    Path tagger = directory.resolve("tagger.sarig");
    TinyModels.train(options -> options.method = Method.MD).save(tagger);

    Run run = Run.sarig("batch", in, out, "--model", tagger, "--threads", 2);

    assertThat(run.status()).isZero();
    assertThat(run.err()).containsOnlyOnce("only tagged");
    assertThat(out.resolve("a.txt.conllu")).content(UTF_8).contains("NOUN").doesNotContain("root");
  }

  @Test
  void paragraphsAndOffsetsAreThoseOfParse() throws IOException {
    Path file = Files.writeString(in.resolve("a.txt"), "\n 😀 " + TEXT + "\r\n" + TEXT + "\tסוף");

    batch("--paragraphs", "--offsets");

    String parsed = Run.sarig("parse", file, "--model", model, "--paragraphs", "--offsets").out();
    assertThat(out.resolve("a.txt.conllu"))
        .content(UTF_8)
        .contains("# newdoc id = a.txt\n# newpar\n", "SpacesBefore=\\n\\s|TokenRange=2:3")
        .isEqualTo(parsed.replace(file.toString(), "a.txt"));
  }
}
