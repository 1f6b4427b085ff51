package org.sarig.cli;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.model.Method;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.training.Learner;
import org.sarig.internal.training.TrainingOptions;
import org.sarig.internal.transition.Beam;
import org.sarig.internal.transition.UpdateRule;
import org.sarig.internal.transition.dependency.ArcSystemKind;
import org.sarig.internal.transition.disambiguation.Padding;
import org.sarig.internal.transition.disambiguation.Unit;
import org.sarig.internal.transition.joint.JointParser;
import org.sarig.internal.transition.joint.Strategy;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code sarig train} that choose and size the transition-based systems. */
final class TransitionOptions {
  private static final TrainingOptions DEFAULTS = new TrainingOptions();
  private static final List<String> LINEAR_PARSER_OPTIONS =
      List.of(
          "--learner",
          "--arc-system",
          "--dep-templates",
          "--joint-templates",
          "--no-pruning",
          "--train-beam",
          "--epochs",
          "--restart");

  @Option(
      names = "--unit",
      paramLabel = "U",
      description = "What the disambiguator chooses at a time: morpheme (default) or word.")
  private Unit unit = DEFAULTS.unit;

  @Option(names = "--padding", paramLabel = "P", description = "endtoken (default), idle or none.")
  private Padding padding = DEFAULTS.padding;

  @Option(
      names = "--align",
      negatable = true,
      description =
          "Let paths wait for each other at each token's end. Default: only with ENDTOKEN.")
  private @Nullable Boolean align;

  @Option(
      names = "--merge",
      negatable = true,
      description = "Merge paths that look alike. Default: with ENDTOKEN, and in the joint parser.")
  private @Nullable Boolean merge;

  @Option(
      names = "--learner",
      paramLabel = "L",
      description = "sarig (default), or plain: the papers' averaged perceptron.")
  private Learner learner = Learner.SARIG;

  @Option(
      names = "--md-templates",
      split = ",",
      paramLabel = "SET|FILE",
      description =
          "The disambiguator's templates: sarig (default), unigram, bigram, trigram, next-unigram, next-bigram, evidence, or a set of the paper's appendices.")
  private List<String> mdTemplates = new ArrayList<>();

  @Option(
      names = "--md-beam",
      paramLabel = "N",
      description = "The disambiguator's beam (default: ${DEFAULT-VALUE}).")
  private int mdBeam = DEFAULTS.mdBeam;

  @Option(
      names = "--md-epochs",
      paramLabel = "N",
      description = "The disambiguator's epochs (default: ${DEFAULT-VALUE}).")
  private int mdEpochs = DEFAULTS.mdEpochs;

  @Option(
      names = "--arc-system",
      paramLabel = "S",
      description = "standard (default), eager or zeager.")
  private ArcSystemKind arcSystem = DEFAULTS.arcSystem;

  @Option(
      names = "--dep-templates",
      split = ",",
      paramLabel = "SET|FILE",
      description =
          "The parser's templates: sarig, cases, endings, function-heads, rnf, rnf-morphology, rlf. Default: sarig, with cases or endings if they suit the treebank.")
  private List<String> depTemplates = new ArrayList<>();

  @Option(
      names = "--joint-templates",
      split = ",",
      paramLabel = "FILE",
      description = "The disambiguator's templates inside the joint parser, on pruned lattices.")
  private List<String> jointTemplates = new ArrayList<>();

  @Option(
      names = "--strategy",
      paramLabel = "S",
      description = "arcgreedy (default), mdfirst or pipeline.")
  private Strategy.Kind strategy = DEFAULTS.strategy.kind();

  @Option(
      names = {"-k", "--lookahead"},
      paramLabel = "K",
      description = "ArcGreedy's k (default: ${DEFAULT-VALUE}).")
  private int lookahead = DEFAULTS.strategy.lookahead();

  @Option(
      names = "--pruning",
      paramLabel = "MARGIN",
      description =
          "Keep the readings within this margin of the disambiguator's best (default: ${DEFAULT-VALUE}).")
  private float pruning = DEFAULTS.pruning;

  @Option(
      names = "--no-pruning",
      description = "Give the joint parser whole lattices, as the 2019 paper does.")
  private boolean unpruned;

  @Option(
      names = "--beam",
      paramLabel = "N",
      description = "The joint parser's beam (default: ${DEFAULT-VALUE}).")
  private int beam = DEFAULTS.beam;

  @Option(
      names = "--train-beam",
      paramLabel = "N",
      converter = Count.class,
      description = "Its beam while it learns (default: the same).")
  private int trainBeam = DEFAULTS.trainBeam;

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "The joint parser's epochs (default: ${DEFAULT-VALUE}).")
  private int epochs = DEFAULTS.epochs;

  @Option(
      names = "--restart",
      paramLabel = "N",
      description =
          "Let the parser learn anew every N epochs, and average its runs; 0 for never. Default: 6, and 0 for the plain learner.")
  private @Nullable Integer restart;

  @Option(names = "--update", paramLabel = "U", description = "max-violation (default) or early.")
  private String update = "max-violation";

  @Option(
      names = "--stop-after-two-drops",
      description = "The 2019 paper's stopping rule, in place of keeping the best epoch.")
  private boolean stopAfterTwoDrops;

  @Option(
      names = "--max-features",
      paramLabel = "N",
      description =
          "The most features that the parser keeps (default: 400000; all with --learner plain).")
  private @Nullable Integer maxFeatures;

  void applyTo(TrainingOptions options, CommandSpec spec, @Nullable Charset charset) {
    if (!(pruning >= 0) || Float.isInfinite(pruning)) {
      throw new ParameterException(
          spec.commandLine(), "--pruning must be 0 or more, not " + pruning);
    }
    if (Math.max(beam, mdBeam) > Beam.MAX_WIDTH) {
      throw new ParameterException(spec.commandLine(), "a beam may be at most " + Beam.MAX_WIDTH);
    }
    options.useLearner(learner);
    if (align != null) {
      options.tuning = options.tuning.with(Setting.ALIGN, align ? 1 : 0);
    }
    if (merge != null) {
      options.tuning = options.tuning.with(Setting.MERGE, merge ? 1 : 0);
    }
    options.unit = unit;
    options.padding = padding;
    if (!mdTemplates.isEmpty()) {
      options.mdTemplates = templates("md-", mdTemplates, charset);
    }
    options.mdBeam = positive(spec, "--md-beam", mdBeam);
    options.mdEpochs = positive(spec, "--md-epochs", mdEpochs);
    options.arcSystem = arcSystem;
    if (!depTemplates.isEmpty()) {
      options.depTemplates = templates("dep-", depTemplates, charset);
    }
    if (!jointTemplates.isEmpty()) {
      options.jointTemplates = templates("md-", jointTemplates, charset);
    }
    options.strategy = Strategy.of(strategy, positive(spec, "--lookahead", lookahead));
    options.pruning = unpruned ? JointParser.UNPRUNED : pruning;
    options.beam = positive(spec, "--beam", beam);
    options.epochs = positive(spec, "--epochs", epochs);
    if (restart != null) {
      if (restart < 0) {
        throw new ParameterException(
            spec.commandLine(), "--restart must be 0 or more, not " + restart);
      }
      options.restart = restart;
    }
    options.trainBeam = trainBeam;
    options.stopAfterTwoDrops = stopAfterTwoDrops;
    if (maxFeatures != null) {
      options.maxFeatures = positive(spec, "--max-features", maxFeatures);
    }
    options.update =
        switch (update) {
          case "max-violation" -> UpdateRule.MAX_VIOLATION;
          case "early" -> UpdateRule.EARLY;
          default ->
              throw new ParameterException(
                  spec.commandLine(),
                  "--update takes max-violation or early, not '" + update + "'");
        };
  }

  /** Refuses the options that a network would leave without effect. */
  static void checkForNetwork(TrainingOptions options, CommandSpec spec) {
    if (options.method != Method.JOINT && options.method != Method.MD) {
      throw new ParameterException(spec.commandLine(), "--network needs --method joint or md");
    }
    for (String option : LINEAR_PARSER_OPTIONS) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new ParameterException(
            spec.commandLine(), option + " is for the linear parser, which --network replaces");
      }
    }
  }

  static int positive(CommandSpec spec, String option, int value) {
    if (value < 1) {
      throw new ParameterException(
          spec.commandLine(), option + " must be at least 1, not " + value);
    }
    return value;
  }

  private static TemplateFile templates(
      String kind, List<String> names, @Nullable Charset charset) {
    String text =
        names.stream()
            .map(
                name ->
                    !TemplateFile.isBundled(kind, name) && Files.exists(Path.of(name))
                        ? TextInput.read(Path.of(name), charset)
                        : TemplateFile.bundled(kind, name).text())
            .collect(Collectors.joining("\n"));
    // The name goes into the model, which should not tell where it was trained.
    return new TemplateFile(
        names.stream()
            .map(name -> String.valueOf(Path.of(name).getFileName()))
            .collect(Collectors.joining(" + ")),
        text);
  }
}
