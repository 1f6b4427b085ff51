package org.sarig.internal.earlier.crf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.earlier.hmm.Channel;
import org.sarig.internal.earlier.trellis.Pruning;
import org.sarig.internal.io.modelfile.Tuning;

/**
 * Trains a {@link Crf}: the first pass on whole lattices, and then each factor by itself, on its
 * projection of what the first pass keeps.
 */
public final class CrfTrainer {
  /** Hears that the training of a factor begins, and returns what to run after each iteration. */
  public interface Progress {
    Runnable begin(String factor, int iterations);
  }

  private static final int FIRST_PASS_ITERATIONS = 20;

  /** A first pass that fits the training data too well would leave the factors nothing to learn. */
  private static final double FIRST_PASS_VARIANCE = 0.3;

  private final CrfOptions options;
  private final Channel.Kind channel;
  private final List<FactorTemplates> templates;
  private final Progress progress;

  public CrfTrainer(CrfOptions options, Channel.Kind channel, Progress progress) {
    this.channel = channel;
    this.options = options;
    this.progress = progress;
    templates = new ArrayList<>(TemplateSets.load(options.templates()));
    if (channel == Channel.Kind.EVIDENCE) {
      templates.set(0, templates.get(0).plus(TemplateSets.resource("evidence")));
    }
  }

  /** Throws if the templates cannot be loaded, so that this shows before any work is done. */
  public static void check(CrfOptions options) {
    TemplateSets.load(options.templates());
  }

  public Crf train(List<Example> examples, Tuning tuning) {
    String firstText =
        channel == Channel.Kind.FLAT
            ? TemplateSets.resource("first-pass-flat")
            : TemplateSets.resource("first-pass") + TemplateSets.resource("evidence");
    FactorTemplates first = FactorTemplates.parse(firstText, "the first pass").get(0);
    List<int[][]> whole =
        examples.stream().map(example -> FeatureLattice.everyReading(example.lattices())).toList();
    int firstIterations = Math.min(FIRST_PASS_ITERATIONS, options.iterations());
    Factor firstPass =
        fit(first, likelihood(first, examples, whole, false, FIRST_PASS_VARIANCE), firstIterations);

    Pruning pruning = Crf.firstPassPruning(options.readings(), tuning);
    List<int[][]> kept = examples.stream().map(each -> prune(each, firstPass, pruning)).toList();
    List<Factor> factors = new ArrayList<>();
    for (FactorTemplates factor : templates) {
      Likelihood likelihood =
          likelihood(factor, examples, kept, templates.size() > 1, options.variance());
      factors.add(fit(factor, likelihood, options.iterations()));
    }
    // The evidence is among the features by now, with weights of its own.
    Channel apart =
        channel == Channel.Kind.TAG ? Channel.learn(channel, examples) : Channel.UNIFORM;
    return new Crf(firstPass, pruning, factors, apart, tuning);
  }

  /** Keeps what the first pass keeps, and the gold reading. */
  private static int[][] prune(Example example, Factor firstPass, Pruning pruning) {
    double[][] posteriors = firstPass.posteriors(example.lattices());
    int[][] kept = new int[posteriors.length][];
    for (int token = 0; token < kept.length; token++) {
      IntStream likely = Arrays.stream(pruning.keep(posteriors[token]));
      kept[token] =
          IntStream.concat(likely, IntStream.of(example.target()[token]))
              .distinct()
              .sorted()
              .toArray();
    }
    return kept;
  }

  static Likelihood likelihood(
      FactorTemplates factor,
      List<Example> examples,
      List<int[][]> kept,
      boolean project,
      double variance) {
    Likelihood likelihood = new Likelihood(factor.order(), variance);
    for (int i = 0; i < examples.size(); i++) {
      int[] target = examples.get(i).target();
      int[][] readings = kept.get(i);
      FeatureLattice lattice =
          new FeatureLattice(factor, examples.get(i).lattices(), readings, project);
      int[] gold = new int[target.length];
      Arrays.setAll(
          gold,
          token -> lattice.numberOf(token, Arrays.binarySearch(readings[token], target[token])));
      likelihood.add(lattice, gold);
    }
    return likelihood;
  }

  private Factor fit(FactorTemplates factor, Likelihood likelihood, int iterations) {
    double[] weights =
        Minimizer.minimize(likelihood, iterations, progress.begin(factor.name, iterations));
    return new Factor(factor, likelihood.features(), weights);
  }
}
