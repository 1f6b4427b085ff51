package org.sarig.internal.scoring.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Scores arcs and their relations: biaffine, with a term for the distance. */
final class SyntaxHead {
  /**
   * The least distance, in tokens, of each class of arcs. {@code heads.py} in distil has the same.
   */
  private static final int[] DISTANCES = {1, 2, 3, 4, 5, 6, 8, 11, 15, 21, 31};

  private static final int SIDE = DISTANCES.length + 1;
  private static final int TO_ROOT = 2 * SIDE;
  private static final int[] CLASSES =
      IntStream.rangeClosed(0, DISTANCES[DISTANCES.length - 1])
          .map(away -> (int) IntStream.of(DISTANCES).filter(least -> least <= away).count())
          .toArray();

  /**
   * A word, with its tag, as either end of an arc.
   *
   * @param wanted the head that it looks for, and then a score for each class of distance
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Ends(float[] wanted, float[] head, float[] labelledDependent, float[] labelledHead) {}

  final List<String> relations;
  private final int arcWidth;
  private final int labelWidth;
  private final Layer ends;
  private final Matrix parts;
  private final float[] root;
  private final Layer wanted;
  private final Layer labels;
  private final Matrix labelDistances;

  SyntaxHead(Parameters weights, int width, int partCount, List<String> relations) {
    this.relations = List.copyOf(relations);
    arcWidth = width / 2;
    labelWidth = width / 4;
    ends = weights.layer("ends", width, 2 * (arcWidth + labelWidth));
    parts = weights.matrix("ends.parts", partCount, ends.outputs());
    root = weights.vector("root", arcWidth + labelWidth);
    wanted = weights.layer("wanted", arcWidth, arcWidth + TO_ROOT + 1);
    labels = weights.layer("relations", 3 * labelWidth, relations.size());
    labelDistances = weights.matrix("relations.distances", TO_ROOT + 1, relations.size());
  }

  /** Counts in tokens, so that an arc's class does not depend on how other tokens are read. */
  static int distanceClass(int tokensAway, boolean headFollows) {
    return CLASSES[Math.min(Math.abs(tokensAway), CLASSES.length - 1)] + (headFollows ? SIDE : 0);
  }

  /** Does the part of the work on a word that its tag does not change. */
  float[] untagged(float[] word) {
    return ends.apply(word);
  }

  Ends tagged(float[] untagged, TagParts.Tag tag) {
    float[] all = untagged.clone();
    for (int part : tag.parts()) {
      Vectors.add(parts.row(part), all);
    }
    Vectors.relu(all);
    int labelled = 2 * arcWidth;
    return new Ends(
        wanted.apply(all),
        Arrays.copyOfRange(all, arcWidth, labelled),
        Arrays.copyOfRange(all, labelled, labelled + labelWidth),
        Arrays.copyOfRange(all, labelled + labelWidth, all.length));
  }

  /** Scores every word under every word, without the distances. The last column is the root. */
  float[][] pairs(List<Ends> words) {
    float[][] heads = new float[arcWidth][words.size() + 1];
    for (int w = 0; w <= words.size(); w++) {
      float[] head = w < words.size() ? words.get(w).head : root;
      for (int i = 0; i < arcWidth; i++) {
        heads[i][w] = head[i];
      }
    }
    float[][] scores = new float[words.size()][words.size() + 1];
    new Matrix(heads, words.size() + 1)
        .addProducts(words.stream().map(Ends::wanted).toArray(float[][]::new), scores);
    return scores;
  }

  float distanceScore(Ends dependent, int distanceClass) {
    return dependent.wanted[arcWidth + distanceClass];
  }

  float rootDistanceScore(Ends dependent) {
    return distanceScore(dependent, TO_ROOT);
  }

  /** Returns the probability of each relation. */
  float[] relations(float[] dependent, float[] head, int distanceClass) {
    float[] both = Arrays.copyOf(dependent, 3 * labelWidth);
    for (int i = 0; i < labelWidth; i++) {
      both[labelWidth + i] = head[i];
      both[2 * labelWidth + i] = dependent[i] * head[i];
    }
    float[] scores = labels.apply(both);
    Vectors.add(labelDistances.row(distanceClass), scores);
    return Vectors.softmax(scores);
  }
}
