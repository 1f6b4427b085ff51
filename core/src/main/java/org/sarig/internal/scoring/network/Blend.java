package org.sarig.internal.scoring.network;

import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Setting;

/**
 * How much a network's logarithms of probabilities count beside the disambiguator's own score. The
 * network knows the context better, and the disambiguator knows the lexicons.
 */
public record Blend(float cut, float partOfSpeech, float features) {
  /**
   * Returns what each reading of a token gains.
   *
   * @param floor see {@link Setting#NETWORK_FLOOR}
   */
  public float[] bonuses(SentenceScores scores, int token, float floor) {
    float[] bonuses = new float[scores.token(token).readings()];
    float bestCut = Float.NEGATIVE_INFINITY;
    for (int r = 0; r < bonuses.length; r++) {
      bestCut = Math.max(bestCut, scores.cut(token, r));
    }
    float best = Float.NEGATIVE_INFINITY;
    for (int r = 0; r < bonuses.length; r++) {
      float behind = scores.cut(token, r) - bestCut;
      // The words of a hopeless cut are not worth their time.
      bonuses[r] =
          behind > -floor
              ? cut * behind + ofWords(scores, token, r, floor)
              : -floor * (cut + partOfSpeech);
      best = Math.max(best, bonuses[r]);
    }
    for (int r = 0; r < bonuses.length; r++) {
      // Users list the very words that the network cannot know.
      bonuses[r] = scores.token(token).isFromUser(r) ? best : bonuses[r];
    }
    return bonuses;
  }

  private float ofWords(SentenceScores scores, int token, int reading, float floor) {
    float sum = 0;
    for (int word = 0; word < scores.length(token, reading); word++) {
      sum +=
          partOfSpeech * Math.max(-floor, scores.partOfSpeech(token, reading, word))
              + features * Math.max(-floor, scores.features(token, reading, word));
    }
    return sum;
  }

  public void write(SectionWriter out) {
    out.writeFloat(cut);
    out.writeFloat(partOfSpeech);
    out.writeFloat(features);
  }

  public static Blend read(SectionReader in) {
    return new Blend(in.readFloat(), in.readFloat(), in.readFloat());
  }
}
