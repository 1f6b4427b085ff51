package org.sarig.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.Treebanks;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Method;
import org.sarig.internal.model.Models;
import org.sarig.internal.testing.TinyModels;
import org.sarig.spark.internal.Pipeline;

@EnabledForJreRange(max = JRE.JAVA_17, disabledReason = "Spark 3.5 supports no JDK newer than 17")
class SparkTest {
  private static final String TEXT = "הילד קרא ספר בבית.\n\nהמורה כתבה מכתב.";

  @TempDir static Path shared;
  private static SparkSession spark;
  private static String model;
  private static Engine engine;

  @TempDir Path directory;
  private final StringWriter messages = new StringWriter();

  @BeforeAll
  static void start() {
    model = shared.resolve("tiny.sarig").toString();
    TinyModels.joint().save(Path.of(model));
    engine = new Engine(Models.load(model), WordList.NONE, 0);
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.warehouse.dir", shared.resolve("warehouse").toString())
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  private static List<Sentence> expected() {
    return InputFormat.TEXT
        .open(new StringReader(TEXT), "text", engine.model()::segmenter)
        .readAll()
        .stream()
        .map(engine::parse)
        .toList();
  }

  private int overwrite(Object input, Object output, String... options) {
    List<String> args =
        new ArrayList<>(
            List.of("--model", model, "--overwrite", input.toString(), output.toString()));
    args.addAll(List.of(options));
    return SarigJob.run(spark, new PrintWriter(messages, true), args.toArray(String[]::new));
  }

  private List<Sentence> written() throws IOException {
    List<Sentence> written = new ArrayList<>();
    try (var parts = Files.newDirectoryStream(directory.resolve("out"), "part-*")) {
      parts.forEach(part -> written.addAll(Treebanks.read(part, null)));
    }
    return written;
  }

  private int job(String... options) {
    List<String> args = new ArrayList<>(List.of(options));
    args.addAll(List.of(directory + "/in", directory + "/out"));
    return SarigJob.run(spark, new PrintWriter(messages, true), args.toArray(String[]::new));
  }

  private void writeInput() throws IOException {
    Files.createDirectories(directory.resolve("in/deep"));
    Files.writeString(directory.resolve("in/a.txt"), TEXT);
    Files.writeString(directory.resolve("in/deep/b.txt"), TEXT, Charset.forName("windows-1255"));
  }

  @Test
  void theFunctionsParseAColumnWithAModelThatWasSent() throws IOException {
    spark.sparkContext().addFile(model);
    SarigFunctions sarig = SarigFunctions.create().withModel("tiny.sarig");
    Dataset<String> texts = spark.createDataset(Arrays.asList(TEXT, "", null), Encoders.STRING());

    List<Row> rows =
        texts
            .select(sarig.parse().apply(col("value")), sarig.conllu().apply(col("value")))
            .collectAsList();

    StringWriter conllu = new StringWriter();
    OutputFormat.CONLLU.open(conllu).writeAll(expected());
    assertThat(rows).map(row -> row.getString(1)).containsExactly(conllu.toString(), "", null);
    List<Row> words = rows.get(0).<Row>getList(0).get(1).getList(3);
    assertThat(words)
        .map(word -> word.getInt(word.fieldIndex("head")))
        .isEqualTo(expected().get(1).words().stream().map(Word::head).toList());
    for (Row word : words) {
      assertThat(TEXT.substring(word.getAs("token_begin"), word.getAs("token_end")))
          .isEqualTo(word.<String>getAs("token"));
    }
    assertThat(rows.get(1).getList(0)).isEmpty();
    assertThat(rows.get(2).isNullAt(0)).isTrue();
  }

  @Test
  void allTasksOfAnExecutorShareOneModelAndCache() {
    Pipeline pipeline = new Pipeline(model, List.of(), 3);
    int own = cachedLattice(pipeline);

    List<Integer> ofTasks =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(List.of(1, 2, 3, 4), 4)
            .map(task -> cachedLattice(pipeline))
            .collect();

    assertThat(ofTasks).hasSize(4).containsOnly(own);
  }

  private static int cachedLattice(Pipeline pipeline) {
    Sentence analyzed = pipeline.engine().analyze(Sentence.ofForms(List.of("בבית")));
    return System.identityHashCode(analyzed.tokens().get(0).lattice());
  }

  @Test
  void theJobWritesConlluAndNamesAFileThatIsNoText() throws IOException {
    writeInput();
    Files.write(directory.resolve("in/picture.png"), new byte[] {-119, 'P', 'N', 'G', 0, 0, 0, 1});

    assertThat(job("--model", model)).isEqualTo(1);

    assertThat(messages.toString()).hasLineCount(1).contains("picture.png", "binary");
    List<Sentence> written = written();
    assertThat(written).map(Sentence::id).doesNotHaveDuplicates().hasSize(4);
    assertThat(written)
        .map(Sentence::words)
        .containsOnly(expected().get(0).words(), expected().get(1).words());
  }

  @Test
  void theJobWritesParquetAndDoesNotOverwriteUnasked() throws IOException {
    writeInput();

    assertThat(job("--model", model, "--to", "parquet")).isZero();
    assertThat(job("--model", model)).isEqualTo(1);

    assertThat(messages.toString()).contains("already exists");
    Dataset<Row> sentences = spark.read().parquet(directory + "/out");
    assertThat(sentences.columns())
        .containsExactly("path", "number", "text", "text_begin", "text_end", "words");
    assertThat(sentences.where("number = 2").select("text").as(Encoders.STRING()).collectAsList())
        .containsExactly("המורה כתבה מכתב.", "המורה כתבה מכתב.");
  }

  @Test
  void mistakesAreReportedBeforeAnyTaskRuns() {
    assertThat(job("--to", "pdf")).isEqualTo(2);
    assertThat(job("--model", "misspelt")).isEqualTo(1);
    assertThat(messages.toString()).contains("pdf", "misspelt");
  }

  @ParameterizedTest
  @CsvSource({
    "in, in",
    "in/deep, in",
    "in/*.txt, in",
    "in/a.txt, in/deep/..",
    "in, in/deep",
    "link, in",
    "in/deep, link"
  })
  void overwriteNeverDeletesTheInput(String input, String output) throws IOException {
    writeInput();
    if ((input + output).contains("link")) {
      assumeTrue(File.separatorChar == '/');
      Files.createSymbolicLink(directory.resolve("link"), directory.resolve("in"));
    }

    assertThat(overwrite(directory + "/" + input, directory + "/" + output)).isEqualTo(1);

    assertThat(messages.toString()).hasLineCount(1).contains("would delete the input");
    assertThat(directory.resolve("in/a.txt")).content(UTF_8).isEqualTo(TEXT);
    assertThat(directory.resolve("in/deep/b.txt")).exists();
  }

  @Test
  void aWrongArgumentLeavesTheEarlierOutput() throws IOException {
    writeInput();
    Path in = directory.resolve("in");
    Path out = Files.createDirectory(directory.resolve("out"));
    Path earlier = Files.writeString(out.resolve("earlier.tsv"), "ספר\tספר\tNOUN\n");

    assertThat(overwrite(in, out, "--lexicon", directory + "/misspelt.tsv")).isEqualTo(1);
    assertThat(overwrite(in, out, "--lexicon", earlier.toString())).isEqualTo(1);
    assertThat(overwrite(in, out, "--beam", "99999")).isEqualTo(1);
    assertThat(overwrite(directory + "/absent", out)).isEqualTo(1);
    assertThat(overwrite(Files.createDirectory(directory.resolve("empty")), out)).isEqualTo(1);
    assertThat(job("--overwrite", "--model", directory + "/absent.sarig")).isEqualTo(1);

    assertThat(messages.toString()).hasLineCount(6).contains("misspelt.tsv", "absent.sarig");
    assertThat(earlier).exists();
    assertThat(overwrite(in, out)).isZero();
    assertThat(earlier).doesNotExist();
  }

  @Test
  void theJobReadsGzipAndCanGivePlainIds() throws IOException {
    for (String folder : List.of("in/a b", "in/a_b")) {
      Path file = Files.createDirectories(directory.resolve(folder)).resolve("my text.txt.gz");
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
        out.write(TEXT.getBytes(UTF_8));
      }
    }

    assertThat(job("--model", model, "--plain-ids")).isZero();

    assertThat(written())
        .map(Sentence::id)
        .hasSize(4)
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("my[\\w.-]+"));
    assertThat(written())
        .map(Sentence::text)
        .containsOnly("הילד קרא ספר בבית.", "המורה כתבה מכתב.");
  }

  @Test
  void theJobAndTheFunctionsSayOnceThatATaggerOnlyTags() throws IOException {
    writeInput();
    Path tagger = directory.resolve("tagger.sarig");
    TinyModels.train(options -> options.method = Method.MD).save(tagger);
    StringWriter log = new StringWriter();
    WriterAppender appender = WriterAppender.newBuilder().setName("test").setTarget(log).build();
    appender.start();
    Configurator.setLevel(Pipeline.class.getName(), Level.WARN);
    ((Logger) LogManager.getLogger(Pipeline.class)).addAppender(appender);
    SarigFunctions sarig = SarigFunctions.create().withModel(tagger.toString());

    assertThat(job("--model", tagger.toString())).isZero();
    List<Row> rows =
        spark
            .createDataset(List.of(TEXT, TEXT, TEXT), Encoders.STRING())
            .repartition(2)
            .select(sarig.conllu().apply(col("value")), sarig.parse().apply(col("value")))
            .collectAsList();

    assertThat(messages.toString()).hasLineCount(1).contains("only tagged");
    assertThat(log.toString()).hasLineCount(1).contains("only tagged");
    assertThat(rows.get(0).getString(0)).contains("NOUN").doesNotContain("root");
  }
}
