package org.sarig.internal.scoring.network;

import java.nio.FloatBuffer;
import java.util.List;

/** Arithmetic on arrays of floats, in loops that are simple enough to be vectorized. */
final class Vectors {
  /** Beyond this, tanh is 1 to within the error of its approximation. */
  private static final float SATURATED = 4.97f;

  /** A score this far below the best adds less than a hundred-thousandth to their sum. */
  private static final float NEGLIGIBLE = 12;

  private Vectors() {}

  static float[] joined(List<float[]> parts) {
    FloatBuffer all = FloatBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(all::put);
    return all.array();
  }

  static void add(float[] values, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += values[i];
    }
  }

  static void addScaled(float scale, float[] values, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += scale * values[i];
    }
  }

  static float[] relu(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = 0.5f * (values[i] + Math.abs(values[i]));
    }
    return values;
  }

  /**
   * Lambert's continued fraction, good to 0.0001. {@link Math#tanh} would take most of the time.
   */
  static void tanh(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(-SATURATED, Math.min(SATURATED, values[i]));
    }
    for (int i = 0; i < values.length; i++) {
      float x = values[i];
      float square = x * x;
      values[i] =
          x
              * (135135 + square * (17325 + square * (378 + square)))
              / (135135 + square * (62370 + square * (3150 + square * 28)));
    }
  }

  /** Turns scores into probabilities. */
  static float[] softmax(float[] scores) {
    float best = max(scores);
    float sum = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = exp(scores[i] - best);
      sum += scores[i];
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] /= sum;
    }
    return scores;
  }

  /** Returns the logarithm of the sum of the exponentials of the scores. */
  static float logSum(float[] scores) {
    float best = max(scores);
    float sum = 0;
    for (float score : scores) {
      sum += score > best - NEGLIGIBLE ? exp(score - best) : 0;
    }
    return sum == 1 ? best : best + (float) StrictMath.log(sum);
  }

  private static float max(float[] scores) {
    float best = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      best = score > best ? score : best;
    }
    return best;
  }

  /**
   * The exponential of a number that is at most 30, good to a millionth. {@link Math#exp} may
   * differ in its last bit between interpreted and compiled code, and so from run to run.
   */
  static float exp(float x) {
    if (!(x > -30)) {
      return 0;
    }
    int power = Math.round(x * 1.442695f);
    float r = x - power * 0.6931472f;
    float series =
        1 + r * (1 + r * (0.5f + r * (1f / 6 + r * (1f / 24 + r * (1f / 120 + r * (1f / 720))))));
    return series * Float.intBitsToFloat((power + 127) << 23);
  }
}
