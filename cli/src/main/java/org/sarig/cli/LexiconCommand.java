package org.sarig.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.lexicon.CompiledLexicon;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.analyzer.lexicon.LexiconFiles;
import org.sarig.internal.analyzer.lexicon.Lexicons;
import org.sarig.internal.analyzer.lexicon.hspell.HspellImporter;
import org.sarig.internal.io.AtomicOutput;
import org.sarig.internal.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sarig lexicon}: each method is a subcommand. */
@Command(
    name = "lexicon",
    description = "Compile a lexicon, or look into one.",
    synopsisSubcommandLabel = "COMMAND")
final class LexiconCommand {
  private static final String OUT = "The compiled lexicon to write.";
  private static final String NAME = "A bundled lexicon (hspell, open) or a file.";

  @Spec CommandSpec spec;

  @Command(description = "Compile CoNLL-UL lexicons and word lists into one lexicon.")
  void compile(
      @Parameters(
              arity = "1..*",
              paramLabel = "FILE",
              description = "CoNLL-UL, or a table of form, lemma, tag and features.")
          List<Path> files,
      @Option(
              names = {"-o", "--out"},
              required = true,
              paramLabel = "PATH",
              description = OUT)
          Path out,
      @Option(names = "--licence", paramLabel = "TEXT", description = "Its licence, to record.")
          @Nullable String licence,
      @Option(names = "--credits", paramLabel = "TEXT", description = "Its authors, to record.")
          @Nullable String credits,
      @Mixin EncodingOption encoding) {
    Map<String, String> properties = new HashMap<>();
    if (licence != null) {
      properties.put("licence", licence);
    }
    if (credits != null) {
      properties.put("credits", credits);
    }
    save(LexiconFiles.compile(files, encoding.charset(), properties), out);
  }

  @Command(description = "Build the Hebrew lexicon from an installed hspell.")
  void hspell(
      @Option(
              names = {"-o", "--out"},
              required = true,
              paramLabel = "PATH",
              description = OUT)
          Path out,
      @Option(
              names = "--program",
              defaultValue = HspellImporter.DEFAULT_COMMAND,
              paramLabel = "PATH",
              description = "The hspell program. Default: ${DEFAULT-VALUE}.")
          String program,
      @Option(
              names = "--dictionary",
              defaultValue = HspellImporter.DEFAULT_DICTIONARY,
              paramLabel = "PATH",
              description = "Its word list. Default: ${DEFAULT-VALUE}.")
          Path dictionary) {
    save(HspellImporter.compile(program, dictionary), out);
  }

  @Command(description = "Print the analyses of words: form, lemma and tag.")
  void lookup(
      @Parameters(index = "0", paramLabel = "NAME|PATH", description = NAME) String name,
      @Parameters(index = "1..*", arity = "1..*", paramLabel = "WORD", description = "No prefixes.")
          List<String> words) {
    Lexicon lexicon = Lexicons.load(name);
    PrintWriter out = spec.commandLine().getOut();
    for (String word : words) {
      List<Lexicon.Entry> entries = lexicon.lookup(Spelling.key(word));
      entries.forEach(entry -> out.print(word + "\t" + entry.lemma() + "\t" + entry.tag() + "\n"));
      if (entries.isEmpty()) {
        spec.commandLine().getErr().println(word + ": not in the lexicon");
      }
    }
  }

  @Command(description = "Print a lexicon's size, licence and credits.")
  void info(@Parameters(paramLabel = "NAME|PATH", description = NAME) String name) {
    CompiledLexicon lexicon = Lexicons.load(name);
    PrintWriter out = spec.commandLine().getOut();
    lexicon.properties().forEach((key, value) -> out.print(key + ": " + value + "\n"));
    out.print("tags: " + lexicon.tags().size() + "\n");
  }

  private void save(CompiledLexicon lexicon, Path out) {
    AtomicOutput.write(out, lexicon.toBytes());
    Map<String, String> counts = lexicon.properties();
    spec.commandLine()
        .getErr()
        .println(
            out + ": " + counts.get("words") + " words, " + counts.get("analyses") + " analyses");
  }
}
