package org.sarig.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.io.CompressedInput;
import org.sarig.uima.io.internal.TypeSystemFiles;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** What parse, tag and analyze read. */
final class InputOptions {
  static final Path STANDARD = Path.of("-");

  private static final Set<String> YAP_LATTICES = Set.of("lattice", "mapping");
  private static final Set<String> WITHOUT_WORDS = Set.of("text", "lines", "tokens");

  @Parameters(paramLabel = "FILE", description = "The input. None, or -, is standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      converter = FormatNames.From.class,
      completionCandidates = FormatNames.From.class,
      description = "${COMPLETION-CANDIDATES}. Default: text.")
  private @Nullable String from;

  @Option(
      names = "--tokens",
      paramLabel = "PATH",
      description = "The surface tokens of a lattice or mapping file, a token a line.")
  private @Nullable Path tokens;

  @Option(
      names = "--gold-morphology",
      description = "Keep the words, lemmas, tags and features that the input has.")
  private boolean goldMorphology;

  List<Path> files() {
    if (files.isEmpty()) {
      return List.of(STANDARD);
    }
    // The shell's "export/*" names the type system too.
    return isXmi()
        ? files.stream().filter(file -> !TypeSystemFiles.isTypeSystem(file)).toList()
        : files;
  }

  boolean isXmi() {
    return format().equals(FormatNames.XMI);
  }

  String format() {
    if (from == null) {
      return "text";
    }
    return goldMorphology && from.equals("lattice") ? "mapping" : from;
  }

  @Nullable Path tokens() {
    return tokens;
  }

  boolean goldMorphology() {
    return goldMorphology;
  }

  void check(CommandLine command) {
    if (goldMorphology && WITHOUT_WORDS.contains(format())) {
      throw new ParameterException(
          command, "--gold-morphology needs input that has words, such as --from conllu");
    }
    if (tokens != null && (!YAP_LATTICES.contains(format()) || files().size() > 1)) {
      throw new ParameterException(
          command, "--tokens goes with one input, and --from lattice or --from mapping");
    }
    if (files().isEmpty()) {
      throw new ParameterException(command, "a type system is no document: name the XMI files");
    }
    if (from == null) {
      files.stream()
          .filter(
              file ->
                  CompressedInput.plainName(file.toString())
                      .matches(".*\\.(conll(u|up|ul|x)?|lattices?|mapping|xmi)"))
          .findFirst()
          .ifPresent(
              file ->
                  command
                      .getErr()
                      .println("sarig: reading " + file + " as plain text; see --from"));
    }
  }
}
