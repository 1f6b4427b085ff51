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
    description = "Time Sarig from raw text to CoNLL-U, beside MaltParser.",
    footer = "%n`benchmarks/run jmh` times the hot spots; it takes JMH's arguments.",
    mixinStandardHelpOptions = true,
    sortOptions = false)
public final class Benchmarks implements Callable<Integer> {
  enum Part {
    SPEED,
    SCALING,
    MEMORY,
    START,
    HEAP,
    BEAMS,
    TRAINING,
    SERVER
  }

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "PART",
      description =
          "speed, scaling, memory, start and heap (the default); beams; training; server.")
  List<Part> parts = List.of(Part.SPEED, Part.SCALING, Part.MEMORY, Part.START, Part.HEAP);

  @Option(
      names = "--data",
      defaultValue = "${env:SARIG_DATA}",
      paramLabel = "DIR",
      description = "Holds he-htb/ and he-iahlt/, with train.conllu and dev.conllu ($SARIG_DATA).")
  @Nullable Path data;

  @Option(
      names = "--text",
      paramLabel = "FILE",
      description = "A sentence a line (DIR/raw/wikipedia-lines.txt).")
  @Nullable Path text;

  @Option(names = "--model", paramLabel = "NAME|PATH", description = "(${DEFAULT-VALUE})")
  String model = Models.DEFAULT_VARIANT;

  @Option(names = "--dev", paramLabel = "FILE", description = "To score on (the model's dev set).")
  @Nullable Path dev;

  @Option(names = "--lines", paramLabel = "N", description = "In a batch (${DEFAULT-VALUE}).")
  int lines = 4000;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Timed rounds, of three batches each (${DEFAULT-VALUE}).")
  int rounds = 3;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "Of load on the server (${DEFAULT-VALUE}).")
  int seconds = 60;

  /** Runs the benchmarks and exits. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    Setup setup = setup();
    Files.createDirectories(Setup.WORK);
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
    if (lines < 1 || rounds < 1 || seconds < 1) {
      throw new ParameterException(
          spec.commandLine(), "--lines, --rounds and --seconds must be positive.");
    }
    String treebank = model.equals("htb") || model.equals("spmrl") ? "he-" + model : "he-iahlt";
    return new Setup(
        data,
        text == null ? data.resolve("raw/wikipedia-lines.txt") : text,
        dev == null ? data.resolve(treebank).resolve("dev.conllu") : dev,
        model,
        lines,
        rounds);
  }

  private String measure(Part part, Setup setup) throws Exception {
    return switch (part) {
      case SPEED -> Throughput.measure(setup);
      case SCALING -> Scaling.measure(setup);
      case MEMORY -> Scaling.measureMemory(setup);
      case START -> Launches.coldStart(setup);
      case HEAP -> Launches.smallHeap(setup);
      case BEAMS -> BeamSweep.measure(setup);
      case TRAINING -> Launches.training(setup);
      case SERVER -> Serving.measure(setup, Duration.ofSeconds(seconds));
    };
  }
}
