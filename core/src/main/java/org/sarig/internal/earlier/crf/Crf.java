package org.sarig.internal.earlier.crf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sarig.internal.earlier.hmm.Channel;
import org.sarig.internal.earlier.trellis.BestPaths;
import org.sarig.internal.earlier.trellis.Marginals;
import org.sarig.internal.earlier.trellis.Pruning;
import org.sarig.internal.earlier.trellis.Trellis;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.transition.disambiguation.Choices;
import org.sarig.internal.transition.disambiguation.Disambiguator;

/**
 * The source-channel model of Smith, Smith and Tromble 2005: a conditional random field that is
 * normalized over the paths of a sentence's lattice.
 *
 * <p>A trigram trellis is cubic in a token's readings, and a guessing analyzer gives many more of
 * them than the paper's dictionaries. So a first pass, which scores each token alone, keeps the
 * plausible ones. If there are several factors, each then prunes its own projection of the lattice.
 * The rest is decoded with the sum of all factors and the channel: Viterbi gives the path, and
 * forward-backward the posteriors.
 */
public final class Crf implements Disambiguator {

  private final Factor firstPass;
  private final Pruning pruning;
  private final List<Factor> factors;
  private final Channel channel;

  /** The paper's rule for a factor: most of the mass or a few arcs, whichever keeps more. */
  private final Pruning byFactor;

  Crf(Factor firstPass, Pruning pruning, List<Factor> factors, Channel channel, Tuning tuning) {
    byFactor =
        new Pruning(
            tuning.exact(Setting.CRF_FACTOR_MASS),
            tuning.count(Setting.CRF_FACTOR_ARCS),
            CrfOptions.MAX_READINGS);
    this.firstPass = firstPass;
    this.pruning = pruning;
    this.factors = List.copyOf(factors);
    this.channel = channel;
  }

  /** Returns the text of all factors' templates. */
  public String templates() {
    return String.join("", factors.stream().map(factor -> factor.templates().text()).toList());
  }

  static Pruning firstPassPruning(int readings, Tuning tuning) {
    return new Pruning(tuning.exact(Setting.CRF_FIRST_PASS_MASS), 1, readings);
  }

  @Override
  public Choices choose(List<Readings> sentence) {
    double[][] posteriors = firstPass.posteriors(sentence);
    int[][] kept = Arrays.stream(posteriors).map(pruning::keep).toArray(int[][]::new);
    if (factors.size() > 1) {
      int[][] plausible = kept.clone();
      factors.forEach(factor -> pruneBy(factor, sentence, plausible, kept));
    }
    Trellis trellis =
        new Trellis(Trellis.MAX_ORDER, Arrays.stream(kept).mapToInt(all -> all.length).toArray());
    double[] scores = scores(sentence, kept, trellis);
    int[] best = new BestPaths(trellis, scores).best();
    double[][] refined = new Marginals(trellis, scores).byReading();
    for (int token = 0; token < best.length; token++) {
      best[token] = kept[token][best[token]];
      shareOut(posteriors[token], kept[token], refined[token]);
    }
    return new Choices(best, posteriors);
  }

  private double[] scores(List<Readings> sentence, int[][] kept, Trellis trellis) {
    double[] scores = new double[trellis.cells()];
    trellis.forEachCell(
        (cell, token, depth, earlier, previous, current) -> {
          if (depth == 0 && token < kept.length) {
            Readings readings = sentence.get(token);
            scores[cell] = channel.score(readings.key(), readings.all().get(kept[token][current]));
          }
        });
    for (Factor factor : factors) {
      factor.addScores(
          new FeatureLattice(factor.templates(), sentence, kept, false), trellis, scores);
    }
    return scores;
  }

  /** Drops from {@code kept} what the factor rules out, but never a token's last readings. */
  private void pruneBy(Factor factor, List<Readings> sentence, int[][] plausible, int[][] kept) {
    FeatureLattice projected = new FeatureLattice(factor.templates(), sentence, plausible, true);
    double[][] posteriors = factor.posteriors(projected);
    for (int token = 0; token < kept.length; token++) {
      int[] allowed = byFactor.keep(posteriors[token]);
      IntStream.Builder consistent = IntStream.builder();
      for (int reading : kept[token]) {
        int projection = projected.numberOf(token, Arrays.binarySearch(plausible[token], reading));
        if (Arrays.binarySearch(allowed, projection) >= 0) {
          consistent.add(reading);
        }
      }
      int[] left = consistent.build().toArray();
      kept[token] = left.length > 0 ? left : kept[token];
    }
  }

  /** Pruned readings keep their first posterior, and the others share the rest as refined. */
  private static void shareOut(double[] posteriors, int[] kept, double[] refined) {
    double mass = Arrays.stream(kept).mapToDouble(reading -> posteriors[reading]).sum();
    for (int i = 0; i < kept.length; i++) {
      posteriors[kept[i]] = Math.min(1, mass * refined[i]);
    }
  }

  @Override
  public void write(SectionWriter out) {
    firstPass.write(out);
    out.writeCount(pruning.most() - 1);
    out.writeList(factors, factor -> factor.write(out));
    channel.write(out);
  }

  public static Crf read(SectionReader in) {
    Factor firstPass = Factor.read(in);
    if (firstPass.templates().order() > 0) {
      throw in.damaged("the first pass looks beyond its token");
    }
    Pruning pruning = firstPassPruning(in.readIndex(CrfOptions.MAX_READINGS) + 1, in.tuning());
    return new Crf(
        firstPass, pruning, in.readList(() -> Factor.read(in)), Channel.read(in), in.tuning());
  }
}
