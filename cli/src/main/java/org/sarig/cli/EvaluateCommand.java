package org.sarig.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.corpus.JoinedMorphemes;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.evaluation.Parseval;
import org.sarig.internal.evaluation.Retokenization;
import org.sarig.internal.io.CompressedInput;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.PhraseTreebanks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code sarig evaluate}. */
@Command(name = "evaluate", description = "Score a system's output against gold annotation.")
final class EvaluateCommand implements Callable<Integer> {
  private static final Path STANDARD_INPUT = Path.of("-");

  @Spec CommandSpec spec;
  @ParentCommand Main main;

  @Parameters(index = "0", paramLabel = "GOLD", description = "The right answers.")
  Path gold = STANDARD_INPUT;

  @Parameters(index = "1", paramLabel = "SYSTEM", description = "The output; - is standard input.")
  Path system = STANDARD_INPUT;

  @Option(names = "--json", description = "Print the F1 scores as one JSON object.")
  boolean json;

  @Option(
      names = "--from",
      paramLabel = "F",
      description =
          "SYSTEM's format: conllu, conllx, mapping, lattice, conllul or ptb. Default: by its extension,"
              + " else conllu.")
  @Nullable InputFormat from;

  @Option(names = "--gold-from", paramLabel = "F", description = "The same for GOLD.")
  @Nullable InputFormat goldFrom;

  @Option(
      names = "--split-morphemes",
      description = "Make words of the morphemes that GOLD's LEMMA and XPOS join by +.")
  boolean splitMorphemes;

  @Option(
      names = "--tokens-of",
      paramLabel = "FILE",
      description =
          "Score the morphology of only those tokens that this CoNLL-U file has, such as the training set.")
  @Nullable Path vocabulary;

  @Mixin PhraseScoring phrases;
  @Mixin EncodingOption encoding;

  @Override
  public Integer call() {
    InputFormat systemFormat = formatOf(system, from);
    InputFormat named = formatOf(gold, goldFrom);
    if (named == InputFormat.PTB || systemFormat == InputFormat.PTB) {
      if (vocabulary != null) {
        throw new ParameterException(
            spec.commandLine(), "--tokens-of does not apply to bracketed trees");
      }
      return scorePhrases(named, systemFormat);
    }
    if (phrases.maxWords != null) {
      throw new ParameterException(spec.commandLine(), "--max-words needs bracketed trees");
    }
    // Gold lattices have one path, which gives the words.
    InputFormat goldFormat = named == InputFormat.LATTICE ? InputFormat.MAPPING : named;
    List<Sentence> written = read(gold, goldFormat);
    List<Sentence> expected = splitMorphemes ? JoinedMorphemes.forScoring(written) : written;
    if (expected.isEmpty() || expected.stream().anyMatch(sentence -> sentence.words().isEmpty())) {
      throw new SarigException(nameOf(gold) + ": the gold has no words");
    }
    List<Sentence> found = read(system, systemFormat);
    List<Sentence> known = vocabulary == null ? List.of() : read(vocabulary, InputFormat.CONLLU);
    Evaluation evaluation;
    try {
      evaluation =
          vocabulary == null
              ? evaluate(expected, found, List.of(goldFormat, systemFormat))
              : Evaluation.ofKnownTokens(expected, found, known);
    } catch (SarigException e) {
      throw new SarigException(nameOf(gold) + " and " + nameOf(system) + ": " + e.getMessage(), e);
    }
    spec.commandLine().getOut().print(json ? evaluation.toJson() + "\n" : evaluation.toTable());
    return 0;
  }

  private int scorePhrases(InputFormat goldFormat, InputFormat systemFormat) {
    List<Sentence> expected =
        goldFrom == null && !gold.equals(STANDARD_INPUT)
            ? PhraseTreebanks.read(gold, encoding.charset())
            : read(gold, goldFormat);
    List<PhraseTree> found =
        systemFormat == InputFormat.PTB
            ? read(system, PhraseTreebanks::readTrees)
            : read(system, systemFormat).stream().map(PhraseTree::orEmpty).toList();
    Parseval parseval = phrases.score(expected, found, nameOf(gold) + " and " + nameOf(system));
    spec.commandLine().getOut().print(json ? parseval.toJson() + "\n" : parseval.toTable());
    return 0;
  }

  private static Evaluation evaluate(
      List<Sentence> expected, List<Sentence> found, List<InputFormat> formats) {
    if (formats.contains(InputFormat.CONLLX)) {
      return Retokenization.haveSameWords(expected, found)
          ? Evaluation.of(Retokenization.byWord(expected), Retokenization.byWord(found))
          : Evaluation.ofArcs(expected, found);
    }
    if (formats.contains(InputFormat.LATTICE) || formats.contains(InputFormat.MAPPING)) {
      return Evaluation.of(expected, Retokenization.spelledLike(expected, found));
    }
    return Evaluation.of(expected, found);
  }

  private InputFormat formatOf(Path file, @Nullable InputFormat given) {
    if (given != null) {
      if (given.needsSegmenter() || given == InputFormat.TOKENS) {
        throw new ParameterException(spec.commandLine(), given + " has no annotation to score");
      }
      return given;
    }
    String name = CompressedInput.plainName(file.toString().toLowerCase(Locale.ROOT));
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "conll", "conllx" -> InputFormat.CONLLX;
      case "lattice", "lattices" -> InputFormat.LATTICE;
      case "mapping" -> InputFormat.MAPPING;
      case "conllul" -> InputFormat.CONLLUL;
      case "ptb", "mrg" -> InputFormat.PTB;
      default -> InputFormat.CONLLU;
    };
  }

  private List<Sentence> read(Path file, InputFormat format) {
    return read(file, (text, name) -> format.open(text, name).readAll());
  }

  private <T> T read(Path file, BiFunction<Reader, String, T> reader) {
    String name = nameOf(file);
    try (InputStream in = file.equals(STANDARD_INPUT) ? main.in() : Files.newInputStream(file)) {
      return reader.apply(TextInput.open(in, name, encoding.charset()), name);
    } catch (IOException e) {
      throw IoErrors.cannotRead(name, e);
    }
  }

  private static String nameOf(Path file) {
    return file.equals(STANDARD_INPUT) ? "standard input" : file.toString();
  }
}
