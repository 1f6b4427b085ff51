package org.sarig.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.sarig.internal.io.formats.TextMarks;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of parse, tag, analyze and batch that keep more of a document than its sentences. */
final class DocumentOptions {
  private static final Set<String> WITH_TEXT = Set.of("text", "lines", FormatNames.XMI);

  @Option(names = "--paragraphs", description = "Mark documents and paragraphs in CoNLL-U.")
  private boolean paragraphs;

  @Option(
      names = "--offsets",
      description =
          "Add TokenRange and SpacesAfter to CoNLL-U, from which the text can be restored.")
  private boolean offsets;

  @Option(
      names = "--type-system",
      paramLabel = "PATH",
      description =
          "The UIMA types of XMI input, besides any TypeSystem.xml next to it. May be repeated.")
  private List<Path> typeSystems = new ArrayList<>();

  TextMarks marks() {
    return new TextMarks(paragraphs, offsets);
  }

  List<Path> typeSystems() {
    return typeSystems;
  }

  void check(CommandLine command, String from, String to) {
    if (!marks().isNone() && !(WITH_TEXT.contains(from) && to.equals("conllu"))) {
      throw new ParameterException(
          command, "--paragraphs and --offsets go with --to conllu, and --from text, lines or xmi");
    }
    if (!typeSystems.isEmpty() && !from.equals(FormatNames.XMI)) {
      throw new ParameterException(command, "--type-system goes with --from xmi");
    }
  }
}
