package org.sarig.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Learns {@link LikelyEnds} from sentences whose stops it removes, by one pass of AdaGrad. It holds
 * one passage at a time, so the texts may be of any size.
 */
final class LikelyEndsLearner {
  /** Fewer sentences than this teach nothing that would beat the length limit. */
  static final int MIN_SENTENCES = 500;

  private static final int TABLE_SIZE = 1 << 18;
  private static final int PASSAGE = 20;
  private static final float RATE = 0.1f;

  /** Every so many passages lose all their punctuation, as a transcript may have no commas. */
  private static final int BARE_EVERY = 3;

  private static final int LONGEST_SENTENCE = 100;

  /** In words, where there is no treebank to tell. */
  private static final int USUAL_LENGTH = 16;

  // Chosen on dev. The bonus makes up for the many ends that have less than even odds.
  private static final double LENGTH_WEIGHT = 1.6;
  private static final double BONUS = 1.3;

  private final float[] weights = new float[TABLE_SIZE];
  private final float[] squares = new float[TABLE_SIZE];
  private final int[] features = new int[LikelyEnds.FEATURES];
  private long sentences;
  private long passages;

  /** Learns from a passage of each source in turn, so that no kind of text comes all last. */
  void learn(List<Iterator<TokenizedText>> sources) {
    List<Iterator<TokenizedText>> open = new ArrayList<>(sources);
    while (!open.isEmpty()) {
      open.forEach(this::learnPassage);
      open.removeIf(source -> !source.hasNext());
    }
  }

  /** Gives what was learned, or null if there was too little to learn from. */
  @Nullable LikelyEnds result(List<TokenizedText> treebank) {
    if (sentences < MIN_SENTENCES) {
      return null;
    }
    byte[] stored = new byte[TABLE_SIZE];
    for (int i = 0; i < TABLE_SIZE; i++) {
      stored[i] = (byte) Math.max(-127, Math.min(127, Math.round(weights[i] / LikelyEnds.UNIT)));
    }
    double usualLength =
        treebank.stream()
            .mapToInt(sentence -> keys(sentence).size())
            .average()
            .orElse(USUAL_LENGTH);
    float[] lengths = new float[LONGEST_SENTENCE];
    for (int i = 0; i < lengths.length; i++) {
      // The logarithm of a gamma density, which is highest at the usual length.
      double ratio = (i + 1) / Math.max(usualLength, 1);
      lengths[i] = (float) (BONUS + LENGTH_WEIGHT * (StrictMath.log(ratio) - ratio + 1));
    }
    return new LikelyEnds(
        stored, lengths, RunLimits.learn(treebank.stream().map(LikelyEndsLearner::keys).toList()));
  }

  private void learnPassage(Iterator<TokenizedText> source) {
    boolean bare = ++passages % BARE_EVERY == 0;
    List<String> words = new ArrayList<>();
    BitSet starts = new BitSet();
    for (int i = 0; i < PASSAGE && source.hasNext(); i++, sentences++) {
      starts.set(words.size());
      for (String key : keys(source.next())) {
        String word = bare ? SentenceEnds.bare(key) : withoutStops(key);
        if (!word.isEmpty()) {
          words.add(word);
        }
      }
    }
    for (int gap = 1; gap < words.size(); gap++) {
      LikelyEnds.features(words, gap, TABLE_SIZE, features);
      update(starts.get(gap));
    }
  }

  private static List<String> keys(TokenizedText sentence) {
    List<String> keys = new ArrayList<>();
    ChunkScanner chunks = new ChunkScanner(sentence.text(), true, Rules.EVERYDAY);
    for (Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
      keys.add(chunk.key());
    }
    return keys;
  }

  private static String withoutStops(String key) {
    if (!SentenceEnds.endsInStop(key)) {
      return key;
    }
    StringBuilder word = new StringBuilder(key);
    for (int i = key.length() - 1; i >= 0 && !Characters.isWordPart(key.charAt(i)); i--) {
      if (SentenceEnds.isStop(key.charAt(i))) {
        word.deleteCharAt(i);
      }
    }
    return word.toString();
  }

  private void update(boolean isEnd) {
    float score = 0;
    for (int feature : features) {
      score += weights[feature];
    }
    float error = (isEnd ? 1 : 0) - (float) (1 / (1 + StrictMath.exp(-score)));
    for (int feature : features) {
      squares[feature] += error * error;
      weights[feature] += RATE * error / (float) Math.sqrt(squares[feature] + 0.1f);
    }
  }
}
