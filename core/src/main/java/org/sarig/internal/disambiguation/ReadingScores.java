package org.sarig.internal.disambiguation;

import java.util.Arrays;
import org.sarig.internal.search.Templates;
import org.sarig.internal.search.TransitionSystem;
import org.sarig.internal.search.Tune;
import org.sarig.internal.search.Weights;

/**
 * The part of each reading's score that no configuration changes, worked out once for a sentence,
 * and the readings worth offering, best first.
 */
final class ReadingScores {
  /** A reading this far behind the token's best cannot be saved by the words before it. */
  private static final float MARGIN = Tune.f("readingMargin", 2.5f);

  private static final int MAX_OFFERED = 64;

  private final MorphScheme scheme;
  private final Weights weights;
  private final SentenceLattice lattice;
  private final float trust;
  private final MorphFeatures features = new MorphFeatures();
  private final Templates.Extractor own;
  private final Templates.Extractor context;
  private final float[][] scores;
  private final int[][] ranked;

  ReadingScores(MorphScheme scheme, Weights weights, SentenceLattice lattice, float trust) {
    this.scheme = scheme;
    this.weights = weights;
    this.lattice = lattice;
    this.trust = trust;
    own = scheme.reading.extractor();
    context = scheme.context.extractor();
    scores = new float[lattice.size()][];
    ranked = new int[lattice.size()][];
    for (int token = 0; token < lattice.size(); token++) {
      scores[token] = score(token);
      ranked[token] = rank(scores[token]);
    }
  }

  /** Scores each reading of a token without context. */
  static float[] ownScores(MorphScheme scheme, Weights weights, CodedToken token) {
    MorphFeatures features = new MorphFeatures();
    Templates.Extractor own = scheme.reading.extractor();
    float[] scores = new float[token.size()];
    for (int r = 0; r < scores.length; r++) {
      scores[r] = own.sum(features.alone(token, token.readings[r]), weights);
    }
    return scores;
  }

  private float[] score(int token) {
    float[] result = new float[lattice.options(token)];
    if (result.length == 1) {
      return result;
    }
    float[] cached = lattice.isPruned() ? null : lattice.token(token).ownScores;
    features.around(lattice, token);
    for (int option = 0; option < result.length; option++) {
      int[][] sources = features.inContext(lattice, token, option);
      result[option] =
          (cached != null ? cached[lattice.readingIndex(token, option)] : own.sum(sources, weights))
              + context.sum(sources, weights)
              - trust * lattice.deficit(token, option);
    }
    return result;
  }

  private int[] rank(float[] values) {
    float best = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      best = Math.max(best, value);
    }
    boolean informed = !scheme.reading.isEmpty() || !scheme.context.isEmpty();
    float floor = informed && !lattice.isPruned() ? best - MARGIN : Float.NEGATIVE_INFINITY;
    int[] order = new int[Math.min(values.length, MAX_OFFERED)];
    int size = 0;
    for (int option = 0; option < values.length; option++) {
      if (values[option] < floor
          || (size == order.length && values[option] <= values[order[size - 1]])) {
        continue;
      }
      int at = size < order.length ? size++ : size - 1;
      for (; at > 0 && values[order[at - 1]] < values[option]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = option;
    }
    return size == order.length ? order : Arrays.copyOf(order, size);
  }

  float of(int token, int option) {
    return scores[token][option];
  }

  int[] ranked(int token) {
    return ranked[token];
  }

  void report(int token, int option, float amount, TransitionSystem.FeatureSink sink) {
    if (lattice.options(token) > 1) {
      features.around(lattice, token);
      int[][] sources = features.inContext(lattice, token, option);
      own.report(sources, 0, amount, sink);
      context.report(sources, 0, amount, sink);
    }
  }
}
