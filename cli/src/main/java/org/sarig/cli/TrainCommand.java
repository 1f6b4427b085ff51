package org.sarig.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.heblex.BguFiles;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.io.AtomicOutput;
import org.sarig.internal.io.CompressedInput;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.model.AnalyzerKind;
import org.sarig.internal.model.Method;
import org.sarig.internal.training.Checkpoints;
import org.sarig.internal.training.Trainer;
import org.sarig.internal.training.TrainingOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code sarig train}: the options that every method shares, and the run. */
@Command(name = "train", description = "Train a model on a CoNLL-U treebank.", sortOptions = false)
final class TrainCommand implements Callable<Integer> {
  private final TrainingOptions options = new TrainingOptions();

  @Spec private CommandSpec spec;

  @Option(
      names = "--train",
      required = true,
      paramLabel = "FILE",
      description = "What to learn from.")
  private Path train = Path.of("");

  @Option(
      names = "--dev",
      required = true,
      paramLabel = "FILE",
      description = "What to score each epoch on. It is never learned from.")
  private Path dev = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "MODEL",
      description = "The model file to write.")
  private Path out = Path.of("");

  @Option(
      names = "--resume",
      description = "Go on after the last epoch that a run with these options saved beside MODEL.")
  private boolean resume;

  @Option(
      names = "--lexicon",
      paramLabel = "NAME|PATH",
      description = "hspell, open, or a lexicon file, which the model then holds. May be repeated.")
  private List<String> lexicons = new ArrayList<>();

  @Option(
      names = "--network",
      paramLabel = "FILE",
      description = "A network from distil, which then scores the search.")
  private @Nullable String network;

  @Option(
      names = "--text",
      paramLabel = "FILE",
      description = "Punctuated plain text, to learn where to cut text without stops. Repeatable.")
  private List<Path> texts = new ArrayList<>();

  @Option(
      names = "--labelled",
      paramLabel = "PATH",
      description = "Model-labelled CoNLL-U to learn from too: a file, or a folder. Repeatable.")
  private List<Path> labelled = new ArrayList<>();

  @Option(
      names = "--labelled-share",
      paramLabel = "X",
      description =
          "So many times the treebank's size of it join each epoch; with 0 only the analyzer learns from it (default: ${DEFAULT-VALUE}).")
  private float labelledShare = options.labelledShare;

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Method method = options.method;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same model (default: ${DEFAULT-VALUE}).")
  private long seed = options.seed;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The model's language, such as he.")
  private @Nullable String language;

  @Option(names = "--name", paramLabel = "TEXT", description = "The model's name.")
  private @Nullable String name;

  @Option(names = "--licence", paramLabel = "TEXT", description = "The model's licence.")
  private @Nullable String licence;

  @Option(
      names = "--credits",
      paramLabel = "TEXT",
      description = "Whose data the model is made from.")
  private @Nullable String credits;

  @Option(
      names = "--drop-features",
      split = ",",
      paramLabel = "NAME",
      description = "Features to leave out.")
  private List<String> droppedFeatures = new ArrayList<>();

  @Option(
      names = "--complete-features",
      split = ",",
      paramLabel = "NAME[=VALUE]",
      description = "Features to fill in where only a part of the treebank marks them.")
  private List<String> completedFeatures = new ArrayList<>();

  @Option(
      names = "--analyzer",
      paramLabel = "A",
      description = "learned (default); or, as in the 2016 paper, dictionary or heblex.")
  private AnalyzerKind analyzer = options.analyzer;

  @Option(
      names = "--lean",
      description = "List only the likelier readings: faster, and a little less accurate.")
  private boolean lean;

  @Option(
      names = "--heblex",
      paramLabel = "FOLDER",
      description =
          "The two files of the BGU lexicon, for the analyzer heblex. The model then holds them.")
  private @Nullable Path heblex;

  @Option(
      names = "--train-lattices",
      paramLabel = "FILE",
      description =
          "Lattices for the training sentences, in YAP's format or, named *.conllul, in CoNLL-UL.")
  private @Nullable Path trainLattices;

  @Option(
      names = "--dev-lattices",
      paramLabel = "FILE",
      description = "The same for the dev sentences.")
  private @Nullable Path devLattices;

  @Option(
      names = "--infuse",
      description = "Add the gold reading to the lattices that lack it, on dev too.")
  private boolean infuse;

  @Option(names = "--infuse-train", description = "The same in training alone.")
  private boolean infuseTrain;

  @Option(names = "--infuse-dev", description = "The same on dev alone.")
  private boolean infuseDev;

  @Option(
      names = "--open-class-training",
      description =
          "With --analyzer dictionary: give open-class training tokens the readings of unknown ones too, in place of the jackknife.")
  private boolean openClassTraining;

  @Option(
      names = "--jackknife",
      paramLabel = "N",
      description = "Blocks for the jackknife; 1 turns it off (default: ${DEFAULT-VALUE}).")
  private int jackknife = options.jackknife;

  @Mixin private TransitionOptions transitions;
  @Mixin private EarlierSystemOptions earlier;
  @Mixin private EncodingOption encoding;

  @Override
  public Integer call() throws IOException {
    options.method = method;
    options.seed = seed;
    options.resume = resume;
    Path checkpoints = Path.of(out + ".checkpoints");
    options.checkpoints = AtomicOutput.isDevice(out) ? null : checkpoints;
    options.lexicons = lexicons;
    options.texts = texts;
    options.textCharset = encoding.charset();
    options.droppedFeatures = Set.copyOf(droppedFeatures);
    chooseAnalyzer();
    options.infuseTrain = infuse || infuseTrain;
    options.infuseDev = infuse || infuseDev;
    options.openClassTraining = openClassTraining;
    if (openClassTraining && analyzer != AnalyzerKind.DICTIONARY) {
      throw new ParameterException(
          spec.commandLine(), "--open-class-training needs --analyzer dictionary");
    }
    options.completedFeatures = Set.copyOf(completedFeatures);
    options.jackknife = TransitionOptions.positive(spec, "--jackknife", jackknife);
    describe("name", name);
    describe("language", language);
    describe("licence", licence);
    describe("credits", credits);
    transitions.applyTo(options, spec, encoding.charset());
    earlier.applyTo(options, spec);
    if (!labelled.isEmpty()) {
      if (analyzer != AnalyzerKind.LEARNED || (method != Method.JOINT && method != Method.MD)) {
        throw new ParameterException(
            spec.commandLine(),
            "--labelled needs the learned analyzer, and the method joint or md");
      }
      if (!(labelledShare >= 0 && labelledShare <= 1000)) {
        throw new ParameterException(spec.commandLine(), "--labelled-share must be from 0 to 1000");
      }
      options.useLabelled(labelled, labelledShare);
    }
    if (network != null) {
      TransitionOptions.checkForNetwork(options, spec);
      options.useNetwork(network);
    }
    List<Sentence> trainSentences = earlier.forTraining(read(train, trainLattices));
    List<Sentence> devSentences = earlier.forScoring(read(dev, devLattices));
    // Opened first, so that a path that cannot be written is found before the training.
    try (AtomicOutput file = AtomicOutput.open(out);
        TrainingProgress progress = new TrainingProgress(spec.commandLine().getErr())) {
      file.stream().write(Trainer.train(trainSentences, devSentences, options, progress).toBytes());
      file.commit();
      Checkpoints.delete(checkpoints);
      progress.message("Wrote " + out);
    }
    return 0;
  }

  private void chooseAnalyzer() {
    if (heblex != null && !spec.commandLine().getParseResult().hasMatchedOption("--analyzer")) {
      analyzer = AnalyzerKind.HEBLEX;
    }
    if ((analyzer == AnalyzerKind.HEBLEX) != (heblex != null)) {
      throw new ParameterException(
          spec.commandLine(), "--analyzer heblex and --heblex FOLDER go together");
    }
    if (lean) {
      if (analyzer != AnalyzerKind.LEARNED) {
        throw new ParameterException(spec.commandLine(), "--lean needs the learned analyzer");
      }
      options.useLeanAnalyzer();
    }
    options.analyzer = analyzer;
    options.heblex = heblex == null ? null : BguFiles.load(heblex);
  }

  private void describe(String property, @Nullable String value) {
    if (value != null) {
      options.properties.put(property, value);
    }
  }

  private List<Sentence> read(Path treebank, @Nullable Path lattices) throws IOException {
    List<Sentence> gold = EarlierSystemOptions.readTreebank(treebank, method, encoding.charset());
    if (gold.isEmpty()) {
      throw new SarigException(treebank + ": the file has no sentences");
    }
    if (lattices == null) {
      return gold;
    }
    InputFormat format =
        CompressedInput.plainName(lattices.toString()).endsWith(".conllul")
            ? InputFormat.CONLLUL
            : InputFormat.LATTICE;
    try (Reader in = TextInput.open(lattices, encoding.charset())) {
      return withLattices(gold, format.open(in, lattices.toString()).readAll(), lattices);
    }
  }

  private static List<Sentence> withLattices(
      List<Sentence> gold, List<Sentence> lattices, Path file) {
    if (lattices.size() != gold.size()) {
      throw new SarigException(
          file + ": it has " + lattices.size() + " sentences, and the treebank " + gold.size());
    }
    List<Sentence> joined = new ArrayList<>();
    for (int s = 0; s < gold.size(); s++) {
      List<Token> tokens = new ArrayList<>(gold.get(s).tokens());
      List<Token> given = lattices.get(s).tokens();
      if (given.size() != tokens.size()) {
        throw new SarigException(
            file
                + ", sentence "
                + (s + 1)
                + ": it has "
                + given.size()
                + " tokens, and the treebank's "
                + tokens.size());
      }
      for (int t = 0; t < tokens.size(); t++) {
        tokens.set(t, tokens.get(t).withLattice(given.get(t).lattice()));
      }
      joined.add(gold.get(s).withTokens(tokens));
    }
    return joined;
  }
}
