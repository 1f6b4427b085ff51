package org.sarig.internal.earlier.trellis;

import java.util.Arrays;

/**
 * The forward-backward algorithm: how likely each cell is, when a path's probability is
 * proportional to the exponent of its score. It works on probabilities that are rescaled at every
 * token, which costs one exponent an edge and no logarithm.
 */
public final class Marginals {
  /** No edge falls further below its token's best, so that no sum can underflow to zero. */
  private static final double LOWEST_SCORE = -150;

  private final Trellis trellis;
  private final double[] byCell;
  private double logPartition;

  public Marginals(Trellis trellis, double[] cellScores) {
    this.trellis = trellis;
    byCell = new double[trellis.cells()];
    int steps = trellis.tokens() + 1;
    double[][] weights = new double[steps][];
    double[][] forward = new double[steps + 1][];
    double[] scales = new double[steps];
    forward[0] = new double[] {1};
    for (int token = 0; token < steps; token++) {
      weights[token] = trellis.edgeScores(token, cellScores);
      logPartition += exponentiate(weights[token]);
      forward[token + 1] = new double[trellis.statesAfter(token)];
      scales[token] = advance(token, weights[token], forward[token], forward[token + 1]);
      logPartition += Math.log(scales[token]);
    }
    double[] backward = new double[forward[steps].length];
    Arrays.fill(backward, 1);
    for (int token = steps - 1; token >= 0; token--) {
      backward = retreat(token, weights[token], forward[token], backward, 1 / scales[token]);
      trellis.addToCells(token, weights[token], byCell);
    }
  }

  /** Returns the logarithm of the sum, over all paths, of the exponent of the score. */
  public double logPartition() {
    return logPartition;
  }

  public double[] byCell() {
    return byCell;
  }

  /** Returns the posterior of each reading of each token. */
  public double[][] byReading() {
    return trellis.byReading(byCell);
  }

  /** Turns scores into weights relative to the best score, which it returns. */
  private static double exponentiate(double[] scores) {
    double best = Double.NEGATIVE_INFINITY;
    for (double score : scores) {
      best = Math.max(best, score);
    }
    for (int edge = 0; edge < scores.length; edge++) {
      scores[edge] = Math.exp(Math.max(scores[edge] - best, LOWEST_SCORE));
    }
    return best;
  }

  /** Fills {@code after}, scaled to sum to 1, and returns the sum before scaling. */
  private double advance(int token, double[] weights, double[] before, double[] after) {
    int width = trellis.width(token);
    double sum = 0;
    for (int from = 0, edge = 0, to = 0; from < before.length; from++) {
      for (int reading = 0; reading < width; reading++, edge++) {
        double mass = before[from] * weights[edge];
        after[to] += mass;
        sum += mass;
        to = to + 1 == after.length ? 0 : to + 1;
      }
    }
    for (int state = 0; state < after.length; state++) {
      after[state] /= sum;
    }
    return sum;
  }

  /** Returns the backward values before the token, and turns its weights into posteriors. */
  private double[] retreat(
      int token, double[] weights, double[] forward, double[] after, double scale) {
    int width = trellis.width(token);
    double[] before = new double[forward.length];
    for (int from = 0, edge = 0, to = 0; from < before.length; from++) {
      for (int reading = 0; reading < width; reading++, edge++) {
        double mass = weights[edge] * scale * after[to];
        before[from] += mass;
        weights[edge] = forward[from] * mass;
        to = to + 1 == after.length ? 0 : to + 1;
      }
    }
    return before;
  }
}
