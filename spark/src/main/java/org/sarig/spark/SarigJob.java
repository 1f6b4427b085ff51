package org.sarig.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.model.Models;
import org.sarig.spark.internal.FileParser;
import org.sarig.spark.internal.OutputGuard;
import org.sarig.spark.internal.Pipeline;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A job for {@code spark-submit}, from text files to CoNLL-U or Parquet. It exits with 0 when done,
 * 1 if some files failed or the job could not run, and 2 after wrong usage.
 */
@Command(name = "SarigJob", description = "Parses text files on Spark.", sortOptions = false)
public final class SarigJob {
  private enum Format {
    CONLLU,
    PARQUET
  }

  @Parameters(index = "0", paramLabel = "INPUT", description = "A directory, a file or a glob.")
  private String input = "";

  @Parameters(index = "1", paramLabel = "OUTPUT", description = "A directory to create.")
  private String output = "";

  @Option(names = "--to", paramLabel = "FORMAT", description = "conllu (the default) or parquet.")
  private Format format = Format.CONLLU;

  @Option(names = "--model", paramLabel = "NAME|PATH", description = "Default: ${DEFAULT-VALUE}.")
  private String model = Models.DEFAULT_VARIANT;

  @Option(names = "--lexicon", paramLabel = "PATH", description = "A file of your own words.")
  private List<String> lexicons = new ArrayList<>();

  @Option(names = "--beam", paramLabel = "N", description = "Default: the model's.")
  private int beam;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Default: detect it.")
  private @Nullable Charset encoding;

  @Option(names = "--plain-ids", description = "Give sentences ids without spaces or slashes.")
  private boolean plainIds;

  @Option(names = "--overwrite", description = "Replace OUTPUT if it exists.")
  private boolean overwrite;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  private SarigJob() {}

  /** Runs the job in a session of its own. */
  public static void main(String[] args) {
    int status;
    try (SparkSession spark = SparkSession.builder().appName("Sarig").getOrCreate()) {
      status = run(spark, new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true), args);
    }
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Runs the job in a given session, and returns its exit code. */
  public static int run(SparkSession spark, PrintWriter messages, String... args) {
    SarigJob job = new SarigJob();
    CommandLine command = new CommandLine(job).setCaseInsensitiveEnumValuesAllowed(true);
    try {
      command.parseArgs(args);
      if (job.beam < 0) {
        throw new CommandLine.ParameterException(command, "--beam must not be negative");
      }
      if (job.input.isBlank() || job.output.isBlank()) {
        throw new CommandLine.ParameterException(command, "INPUT and OUTPUT must not be empty");
      }
    } catch (CommandLine.ParameterException e) {
      messages.println("sarig: " + e.getMessage());
      command.usage(messages);
      return 2;
    }
    if (job.help) {
      command.usage(messages);
      return 0;
    }
    Collection<String> failures;
    try {
      failures = job.parse(spark, messages);
    } catch (AnalysisException | SarigException e) {
      failures = List.of(String.valueOf(e.getMessage()));
    }
    failures.forEach(failure -> messages.println("sarig: " + failure));
    return failures.isEmpty() ? 0 : 1;
  }

  /** Returns the failures. Spark throws the checked exception, for a bad path, undeclared. */
  private SortedSet<String> parse(SparkSession spark, PrintWriter messages)
      throws AnalysisException {
    Pipeline pipeline = new Pipeline(model, lexicons, beam);
    rehearse(spark, pipeline, messages);
    CollectionAccumulator<String> failures = spark.sparkContext().collectionAccumulator();
    FileParser parser =
        new FileParser(pipeline, encoding == null ? null : encoding.name(), plainIds, failures);
    Dataset<Row> files =
        spark
            .read()
            .format("binaryFile")
            .option("recursiveFileLookup", true)
            .load(input)
            .select("path", "content");
    if (overwrite) {
      List<String> localFiles = new ArrayList<>(lexicons);
      if (!Models.VARIANTS.contains(model)) {
        localFiles.add(model);
      }
      new OutputGuard(output, spark.sparkContext().hadoopConfiguration())
          .check(input, List.of(files.inputFiles()), localFiles);
    }
    SaveMode mode = overwrite ? SaveMode.Overwrite : SaveMode.ErrorIfExists;
    if (format == Format.CONLLU) {
      FlatMapFunction<Row, String> blocks = parser::conllu;
      files.flatMap(blocks, Encoders.STRING()).write().mode(mode).text(output);
    } else {
      FlatMapFunction<Row, Row> rows = parser::rows;
      files
          .flatMap(rows, Encoders.row(FileParser.SCHEMA))
          .select("path", "number", "sentence.*")
          .write()
          .mode(mode)
          .parquet(output);
    }
    // A task that ran twice has reported its files twice.
    return new TreeSet<>(failures.value());
  }

  /**
   * Loads the model and the word lists in one task, so that a mistake shows before any is written.
   */
  private static void rehearse(SparkSession spark, Pipeline pipeline, PrintWriter messages) {
    Pipeline.Trial trial =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(List.of(pipeline), 1)
            .map(Pipeline::trial)
            .first();
    trial.warnings().forEach(warning -> messages.println("sarig: " + warning));
    if (trial.error() != null) {
      throw new SarigException(trial.error());
    }
  }
}
