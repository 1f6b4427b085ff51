package org.sarig.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.sarig.SarigException;
import org.sarig.cli.internal.batch.Batch;
import org.sarig.cli.internal.batch.BatchSettings;
import org.sarig.internal.model.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "batch",
    description = "Parse a directory of documents, each into a file of its own.")
final class BatchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "IN_DIR",
      description = "Read recursively, except for hidden files.")
  private Path input = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "OUT_DIR",
      description = "Gets each input's relative path, with .FORMAT appended.")
  private Path output = Path.of("");

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      converter = FormatNames.From.class,
      completionCandidates = FormatNames.From.class,
      description = "${COMPLETION-CANDIDATES}. Default: text.")
  private String from = "text";

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      converter = FormatNames.To.class,
      completionCandidates = FormatNames.To.class,
      description = "${COMPLETION-CANDIDATES}. Default: conllu.")
  private String to = "conllu";

  @Option(
      names = "--resume",
      description = "Skip each document whose output is there and no older than it.")
  private boolean resume;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Count.class,
      description = "How many documents to work on at once. Default: one a core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private DocumentOptions document;
  @Mixin private ModelOptions model;
  @Mixin private EncodingOption encoding;

  @Override
  public Integer call() throws IOException {
    document.check(spec.commandLine(), from, to);
    if (!Files.isDirectory(input)) {
      throw new SarigException(
          input + (Files.exists(input) ? ": not a directory" : ": no such directory"));
    }
    if (Files.exists(output) && Files.isSameFile(input, output)) {
      throw new ParameterException(spec.commandLine(), "OUT_DIR must not be IN_DIR");
    }
    if (model.wantsProbabilities()) {
      model.checkProbabilities(Models.load(model.model()));
    }
    BatchSettings settings =
        new BatchSettings(
            input,
            output,
            from.equals(FormatNames.XMI) ? null : FormatNames.input(from),
            to.equals(FormatNames.XMI) ? null : FormatNames.output(to),
            encoding.charset(),
            model.model(),
            model.lexicons(),
            model.beam(),
            model.wantsProbabilities(),
            threads,
            resume,
            document.marks(),
            document.typeSystems());
    return Batch.run(settings, spec.commandLine().getErr()) == 0 ? 0 : Failures.BAD_INPUT;
  }
}
