package org.sarig.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.JoinedMorphemes;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.earlier.crf.CrfOptions;
import org.sarig.internal.earlier.hmm.Baseline;
import org.sarig.internal.earlier.hmm.Channel;
import org.sarig.internal.earlier.pcfg.PcfgOptions;
import org.sarig.internal.earlier.pcfg.TagSet;
import org.sarig.internal.io.formats.PhraseTreebanks;
import org.sarig.internal.io.formats.Treebanks;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.model.Method;
import org.sarig.internal.training.EarlierOptions;
import org.sarig.internal.training.TrainingOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code sarig train} for the methods crf, hmm and pcfg. */
final class EarlierSystemOptions {
  private static final EarlierOptions DEFAULTS = new EarlierOptions();

  @Option(
      names = "--split-morphemes",
      description = "Make words of the morphemes that LEMMA and XPOS join by +. Drops the trees.")
  private boolean splitMorphemes;

  @Option(
      names = "--channel",
      paramLabel = "C",
      description = "crf, hmm, pcfg: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Channel.Kind channel = DEFAULTS.channel;

  @Option(
      names = "--crf-templates",
      paramLabel = "SET|FILE",
      description = "crf: all (default), tm3, tm3h, tm3h-factored or factored.")
  private String templates = DEFAULTS.crf.templates();

  @Option(
      names = "--variance",
      paramLabel = "X",
      description = "crf: that of the Gaussian prior, or Infinity (default: ${DEFAULT-VALUE}).")
  private double variance = DEFAULTS.crf.variance();

  @Option(
      names = "--iterations",
      paramLabel = "N",
      converter = Count.class,
      description = "crf: the most steps of L-BFGS (default: ${DEFAULT-VALUE}).")
  private int iterations = DEFAULTS.crf.iterations();

  @Option(
      names = "--readings",
      paramLabel = "N",
      converter = Count.class,
      description = "crf: the most readings kept of a token (default: ${DEFAULT-VALUE}).")
  private int readings = DEFAULTS.crf.readings();

  @Option(
      names = "--baseline",
      paramLabel = "B",
      description = "hmm: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Baseline baseline = DEFAULTS.baseline;

  @Option(
      names = "--integration",
      paramLabel = "M",
      description = "pcfg: Model ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private PcfgOptions.Integration integration = DEFAULTS.pcfg.integration();

  @Option(
      names = "--tag-set",
      paramLabel = "S",
      description = "pcfg: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private TagSet tagSet = DEFAULTS.pcfg.tagSet();

  @Option(
      names = "--n-best",
      paramLabel = "N",
      converter = Count.class,
      description = "pcfg: the analyses that Model III parses (default: ${DEFAULT-VALUE}).")
  private int candidates = DEFAULTS.pcfg.candidates();

  @Option(
      names = "--no-parents",
      description = "pcfg: do not let a phrase's rules depend on the phrase above it.")
  private boolean noParents;

  @Option(
      names = "--plain-grammar",
      description = "pcfg: only the whole rules of the treebank, without smoothing or parents.")
  private boolean plainGrammar;

  void applyTo(TrainingOptions options, CommandSpec spec) {
    requireMethod(spec, options, List.of(Method.CRF, Method.HMM, Method.PCFG), "--channel");
    requireMethod(
        spec,
        options,
        List.of(Method.CRF),
        "--crf-templates",
        "--variance",
        "--iterations",
        "--readings");
    requireMethod(spec, options, List.of(Method.HMM), "--baseline");
    requireMethod(
        spec,
        options,
        List.of(Method.PCFG),
        "--integration",
        "--tag-set",
        "--n-best",
        "--no-parents",
        "--plain-grammar");
    if (Double.isNaN(variance) || variance <= 0) {
      throw new ParameterException(spec.commandLine(), "--variance must be above 0");
    }
    if (readings > CrfOptions.MAX_READINGS) {
      throw new ParameterException(
          spec.commandLine(), "--readings must be at most " + CrfOptions.MAX_READINGS);
    }
    options.earlier.channel = channel;
    options.earlier.crf = new CrfOptions(templates, variance, iterations, readings);
    options.earlier.baseline = baseline;
    options.earlier.pcfg =
        new PcfgOptions(integration, tagSet, candidates, !noParents && !plainGrammar);
    options.tuning = options.tuning.with(Setting.PCFG_PLAIN, plainGrammar ? 1 : 0);
    if (options.method == Method.HMM || options.method == Method.PCFG) {
      // They count gold words and never look at a training lattice.
      options.jackknife = 1;
    }
  }

  /** Refuses an option that would be ignored, which in an experiment would go unnoticed. */
  private static void requireMethod(
      CommandSpec spec, TrainingOptions options, List<Method> methods, String... names) {
    for (String name : names) {
      if (spec.commandLine().getParseResult().hasMatchedOption(name)
          && !methods.contains(options.method)) {
        throw new ParameterException(
            spec.commandLine(), name + " does not apply to --method " + options.method);
      }
    }
  }

  static List<Sentence> readTreebank(Path file, Method method, @Nullable Charset charset) {
    return method == Method.PCFG || PhraseTreebanks.isBracketed(file)
        ? PhraseTreebanks.read(file, charset)
        : Treebanks.read(file, charset);
  }

  List<Sentence> forTraining(List<Sentence> treebank) {
    return splitMorphemes ? JoinedMorphemes.forTraining(treebank) : treebank;
  }

  List<Sentence> forScoring(List<Sentence> treebank) {
    return splitMorphemes ? JoinedMorphemes.forScoring(treebank) : treebank;
  }
}
