package org.sarig.internal.scoring.network;

import java.util.BitSet;
import java.util.List;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * The probability that a chosen word is right in its form, its part of speech and its features. It
 * is a logistic regression, fitted on dev, over a few signs: the word's lead over the best reading
 * that lacks it, and how sure the network is of each of the three.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Confidence(float[] weights) {
  private static final int SIGNS = 6;
  private static final float MOST_LEAD = 5;
  private static final float MOST_ODDS = 7;
  private static final int STEPS = 200 * SIGNS;

  /** Holds the weights near 0 where dev has too few mistakes to tell. */
  private static final double DAMPING = 0.5;

  public static final Confidence UNFITTED = new Confidence(new float[SIGNS]);

  /** Returns the signs of a word. Its lead is infinite if every reading has it. */
  public static float[] signs(SentenceScores scores, int token, int reading, int word, float lead) {
    float tag = scores.partOfSpeech(token, reading, word);
    float features = scores.features(token, reading, word);
    float cut = scores.cut(token, reading);
    return new float[] {
      1, Math.min(lead, MOST_LEAD), odds(cut), odds(tag), odds(features), odds(cut + tag + features)
    };
  }

  private static float odds(float logProbability) {
    double odds =
        logProbability
            - StrictMath.log(Math.max(1e-9, 1 - Vectors.exp(Math.min(0, logProbability))));
    return (float) Math.max(-MOST_ODDS, Math.min(MOST_ODDS, odds));
  }

  public double of(float[] signs) {
    double sum = 0;
    for (int i = 0; i < SIGNS; i++) {
      sum += weights[i] * signs[i];
    }
    return 1 / (1 + StrictMath.exp(-sum));
  }

  /** Fits the weights to words' signs, given which of the words are right. */
  public static Confidence fit(List<float[]> signs, BitSet right) {
    Confidence fitted = new Confidence(new float[SIGNS]);
    // Newton's method, on one weight at a time.
    for (int step = 0; step < STEPS; step++) {
      int i = step % SIGNS;
      double slope = -DAMPING * fitted.weights[i];
      double curvature = DAMPING;
      for (int word = 0; word < signs.size(); word++) {
        float sign = signs.get(word)[i];
        double probability = fitted.of(signs.get(word));
        slope += ((right.get(word) ? 1 : 0) - probability) * sign;
        curvature += probability * (1 - probability) * sign * sign;
      }
      fitted.weights[i] += (float) Math.max(-1, Math.min(1, slope / curvature));
    }
    return fitted;
  }

  public void write(SectionWriter out) {
    for (float weight : weights) {
      out.writeFloat(weight);
    }
  }

  public static Confidence read(SectionReader in) {
    float[] weights = new float[SIGNS];
    for (int i = 0; i < SIGNS; i++) {
      weights[i] = in.readFloat();
    }
    return new Confidence(weights);
  }
}
