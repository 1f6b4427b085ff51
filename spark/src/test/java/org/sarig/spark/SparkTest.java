package org.sarig.spark;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.Treebanks;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Models;
import org.sarig.internal.testing.TinyModels;
import org.sarig.spark.internal.Pipeline;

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
    List<Sentence> written = new ArrayList<>();
    try (var parts = Files.newDirectoryStream(directory.resolve("out"), "part-*")) {
      parts.forEach(part -> written.addAll(Treebanks.read(part, null)));
    }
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
}
