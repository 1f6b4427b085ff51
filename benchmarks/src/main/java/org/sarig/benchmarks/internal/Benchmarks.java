package org.sarig.benchmarks.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.model.Models;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Measures Sarig against its speed targets, and prints the results as Markdown. */
@CommandLine.Command(
    name = "benchmarks/run",
    description = "Time Sarig from raw text to CoNLL-U, beside MaltParser and UDPipe.",
    mixinStandardHelpOptions = true,
    sortOptions = false)
public final class Benchmarks implements Callable<Integer> {
  enum Part {
    SPEED,
    START,
    MEMORY,
    SCALING,
    PIPELINE,
    SERVER,
    TRAINING
  }

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "PART",
      description = "speed, start, memory, scaling, pipeline, server, training (all of them).")
  List<Part> parts = List.of(Part.values());

  @Option(
      names = "--data",
      defaultValue = "${env:SARIG_DATA}",
      paramLabel = "DIR",
      description = "Holds he-htb/ and he-iahlt/, with train.conllu and dev.conllu ($SARIG_DATA).")
  @Nullable Path data;

  @Option(
      names = "--text",
      paramLabel = "FILE",
      description = "A paragraph a line (DIR/he-raw/wikipedia-paragraphs.txt.xz).")
  @Nullable Path text;

  @Option(names = "--words", paramLabel = "N", description = "In a long run (${DEFAULT-VALUE}).")
  int words = 500_000;

  @Option(names = "--model", paramLabel = "NAME|PATH", description = "(${DEFAULT-VALUE})")
  String model = Models.DEFAULT_VARIANT;

  @Option(
      names = "--beside",
      split = ",",
      paramLabel = "NAME|PATH",
      description = "More models for speed to time on one thread.")
  List<String> others = List.of();

  @Option(names = "--rounds", paramLabel = "N", description = "Of speed (${DEFAULT-VALUE}).")
  int rounds = 3;

  @Option(
      names = "--udpipe",
      paramLabel = "PYTHON",
      description = "A Python that has ufal.udpipe. Without it, UDPipe is left out.")
  @Nullable String python;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "Of load on the server (${DEFAULT-VALUE}).")
  int seconds = 60;

  @Option(names = "--sarig", paramLabel = "FILE", description = "The command to start (./sarig).")
  Path launcher = Setup.ROOT.resolve("sarig");

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "For outputs and the peers' models (benchmarks/target/results).")
  Path work = Setup.ROOT.resolve("benchmarks/target/results");

  /** Runs the benchmarks and exits. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    Setup setup = setup();
    Files.createDirectories(setup.work());
    PrintWriter out = spec.commandLine().getOut();
    out.printf(
        "Model %s, Java %s, %d cores.%n%n",
        model, Runtime.version(), Runtime.getRuntime().availableProcessors());
    try {
      for (Part part : parts) {
        out.println(measure(part, setup));
      }
      return 0;
    } catch (SarigException e) {
      spec.commandLine().getErr().println(e.getMessage());
      return 1;
    }
  }

  private Setup setup() {
    if (data == null) {
      throw new ParameterException(spec.commandLine(), "Give --data, or set SARIG_DATA.");
    }
    if (words < 100 || rounds < 1 || seconds < 1) {
      throw new ParameterException(
          spec.commandLine(), "--words must be at least 100, and --rounds and --seconds positive.");
    }
    Path paragraphs = text == null ? data.resolve("he-raw/wikipedia-paragraphs.txt.xz") : text;
    return new Setup(data, paragraphs, work.toAbsolutePath(), launcher, model, words);
  }

  private String measure(Part part, Setup setup) throws Exception {
    return switch (part) {
      case SPEED -> new Throughput(setup, others, python).measure(rounds);
      case START -> Launches.coldStart(setup);
      case MEMORY -> Scaling.measureMemory(setup);
      case SCALING -> Scaling.measure(setup);
      case PIPELINE -> StagedPipeline.measure(setup);
      case SERVER -> Serving.measure(setup, Duration.ofSeconds(seconds));
      case TRAINING -> Launches.training(setup);
    };
  }
}
