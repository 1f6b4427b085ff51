package org.sarig.internal.text;

import java.util.BitSet;
import java.util.List;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Finds the likeliest sentence ends in words that have no stops. A logistic model scores each gap
 * by hashed features of the words around it, and a table scores each sentence length. Dynamic
 * programming then finds the cuts with the best sum.
 */
final class LikelyEnds {
  static final int FEATURES = 16;

  /** A weight is stored as a byte, in parts of this size. */
  static final float UNIT = 1 / 24f;

  private final byte[] weights;

  /** The score of a sentence of one word, of two, and so on up to the longest. */
  private final float[] lengths;

  private final RunLimits limits;

  LikelyEnds(byte[] weights, float[] lengths, RunLimits limits) {
    this.limits = limits;
    this.weights = weights;
    this.lengths = lengths;
  }

  static LikelyEnds read(SectionReader in) {
    byte[] weights = in.readBytes();
    float[] lengths = new float[in.readSize()];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = in.readFloat();
    }
    if (Integer.bitCount(weights.length) != 1
        || lengths.length == 0
        || lengths.length > UnpunctuatedText.WINDOW / 2) {
      throw in.damaged("the table of sentence ends has an impossible size");
    }
    return new LikelyEnds(weights, lengths, RunLimits.read(in));
  }

  void write(SectionWriter out) {
    out.writeBytes(weights);
    out.writeCount(lengths.length);
    for (float score : lengths) {
      out.writeFloat(score);
    }
    limits.write(out);
  }

  RunLimits limits() {
    return limits;
  }

  /** Marks the last word of each sentence but the last. */
  BitSet find(List<String> words) {
    int count = words.size();
    float[] best = new float[count + 1];
    int[] begin = new int[count + 1];
    int[] features = new int[FEATURES];
    for (int end = 1; end <= count; end++) {
      best[end] = Float.NEGATIVE_INFINITY;
      for (int length = 1; length <= Math.min(end, lengths.length); length++) {
        float score = best[end - length] + lengths[length - 1];
        if (score > best[end]) {
          best[end] = score;
          begin[end] = end - length;
        }
      }
      features(words, end, weights.length, features);
      for (int feature : features) {
        best[end] += UNIT * weights[feature];
      }
    }
    BitSet ends = new BitSet();
    for (int at = begin[count]; at > 0; at = begin[at]) {
      ends.set(at - 1);
    }
    return ends;
  }

  /** Gives the places in a table of the features of the gap before a word. */
  static void features(List<String> words, int gap, int tableSize, int[] features) {
    String earlier = word(words, gap - 2);
    String last = word(words, gap - 1);
    String first = word(words, gap);
    String later = word(words, gap + 1);
    int lastWord = Hashing.of(last);
    int firstWord = Hashing.of(first);
    int i = 0;
    features[i++] = 0;
    features[i++] = lastWord;
    features[i++] = firstWord;
    features[i++] = Hashing.of(earlier);
    features[i++] = Hashing.of(later);
    features[i++] = Hashing.combine(firstWord, Hashing.of(later));
    features[i++] = Hashing.combine(firstWord, Hashing.last(last, 1));
    features[i++] = Hashing.combine(firstWord, Hashing.first(later, 1));
    features[i++] = Hashing.combine(lastWord, Hashing.first(first, 1));
    features[i++] = outline(last, 1, 2);
    features[i++] = outline(first, 2, 1);
    features[i++] = Hashing.combine(Hashing.first(last, 1), Hashing.first(first, 2));
    features[i++] = Hashing.combine(Hashing.last(last, 2), Hashing.last(first, 2));
    features[i++] = Hashing.combine(Hashing.first(first, 1), outline(later, 1, 1));
    features[i++] = Hashing.combine(outline(earlier, 1, 1), Hashing.first(last, 1));
    features[i] = Hashing.of(word(words, gap + 2));
    for (int f = 0; f < FEATURES; f++) {
      features[f] = Hashing.combine(features[f], f + 1) & (tableSize - 1);
    }
  }

  private static int outline(String word, int first, int last) {
    return Hashing.combine(Hashing.first(word, first), Hashing.last(word, last));
  }

  private static String word(List<String> words, int index) {
    return index < 0 || index >= words.size() ? "" : words.get(index);
  }
}
