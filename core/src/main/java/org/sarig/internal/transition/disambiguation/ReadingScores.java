package org.sarig.internal.transition.disambiguation;

import java.util.Arrays;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.scoring.linear.FeatureSink;
import org.sarig.internal.scoring.linear.Templates;
import org.sarig.internal.scoring.linear.Weights;

/**
 * The part of each reading's score that no configuration changes, worked out once for a sentence,
 * and the readings worth offering, best first.
 */
final class ReadingScores {

  private static final float UNSCORED = Float.NEGATIVE_INFINITY;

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

  /**
   * Scores a token's readings without context, and keeps those that any context could still save.
   */
  static CodedToken prepare(MorphScheme scheme, Weights weights, CodedToken token) {
    MorphFeatures features = new MorphFeatures();
    Templates.Extractor own = scheme.reading.extractor();
    float[] scores = new float[token.size()];
    for (int r = 0; r < scores.length; r++) {
      scores[r] = own.sum(features.alone(token, token.readings[r]), weights);
    }
    return new CodedToken(
        token, within(scores, scheme.tuning.number(Setting.CACHED_MARGIN)), scores);
  }

  /** Returns the indexes of the scores within a margin of the best. */
  static int[] within(float[] scores, float margin) {
    float floor = max(scores) - margin;
    int[] kept = new int[scores.length];
    int size = 0;
    for (int r = 0; r < scores.length; r++) {
      kept[size] = r;
      size += scores[r] < floor ? 0 : 1;
    }
    return Arrays.copyOf(kept, size);
  }

  private static float max(float[] values) {
    float max = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      max = value > max ? value : max;
    }
    return max;
  }

  private float[] score(int token) {
    float[] result = new float[lattice.readings(token)];
    if (result.length == 1) {
      return result;
    }
    CodedToken coded = lattice.token(token);
    float[] cached = !lattice.isPruned() ? coded.ownScores : null;
    for (int reading = 0; reading < result.length; reading++) {
      result[reading] =
          cached != null ? cached[lattice.codedIndex(token, reading)] : ownScore(token, reading);
    }
    float floor =
        !lattice.isPruned()
            ? max(result) - scheme.tuning.number(Setting.OWN_MARGIN)
            : Float.NEGATIVE_INFINITY;
    features.around(lattice, token);
    for (int reading = 0; reading < result.length; reading++) {
      result[reading] =
          result[reading] < floor ? UNSCORED : result[reading] + contextScore(token, reading);
    }
    return result;
  }

  private float ownScore(int token, int reading) {
    return own.sum(features.alone(lattice.token(token), lattice.coded(token, reading)), weights);
  }

  private float contextScore(int token, int reading) {
    return context.sum(features.inContext(lattice, token, reading), weights)
        - trust * lattice.deficit(token, reading);
  }

  private int[] rank(float[] values) {
    boolean informed = !scheme.reading.isEmpty() || !scheme.context.isEmpty();
    float floor =
        informed && !lattice.isPruned()
            ? max(values) - scheme.tuning.number(Setting.CONTEXT_MARGIN)
            : -Float.MAX_VALUE;
    int[] order = new int[Math.min(values.length, scheme.tuning.count(Setting.OFFERED_READINGS))];
    int size = 0;
    for (int reading = 0; reading < values.length; reading++) {
      if (values[reading] < floor
          || (size == order.length && values[reading] <= values[order[size - 1]])) {
        continue;
      }
      int at = size < order.length ? size++ : size - 1;
      for (; at > 0 && values[order[at - 1]] < values[reading]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = reading;
    }
    return size == order.length ? order : Arrays.copyOf(order, size);
  }

  float of(int token, int reading) {
    if (scores[token][reading] == UNSCORED) {
      // Only the gold path asks for a reading that was not offered.
      features.around(lattice, token);
      scores[token][reading] = ownScore(token, reading) + contextScore(token, reading);
    }
    return scores[token][reading];
  }

  int[] ranked(int token) {
    return ranked[token];
  }

  void report(int token, int reading, float amount, FeatureSink sink) {
    if (lattice.readings(token) > 1) {
      features.around(lattice, token);
      int[][] sources = features.inContext(lattice, token, reading);
      own.report(sources, 0, amount, sink);
      context.report(sources, 0, amount, sink);
    }
  }
}
