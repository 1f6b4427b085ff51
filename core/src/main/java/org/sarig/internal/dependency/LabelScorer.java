package org.sarig.internal.dependency;

import java.util.Arrays;
import org.sarig.internal.search.Hashing;
import org.sarig.internal.search.Templates;
import org.sarig.internal.search.TransitionSystem;
import org.sarig.internal.search.Tune;
import org.sarig.internal.search.Weights;

/**
 * Scores the labels of arcs. Label templates see only the two subtrees, and the hypotheses in a
 * beam join the same two again and again, so the best labels are remembered.
 */
final class LabelScorer {
  private static final int REMEMBERED = 128;
  private static final boolean LOCAL = Tune.i("localLabels", 0) == 1;
  private static final float SECOND = Tune.f("secondLabel", 1);

  private final LabelSet labels;
  private final Weights weights;
  private final ArcFeatures features;
  private final Templates.Extractor extractor;
  private final float[] scores;
  private final long[] arcs = new long[REMEMBERED];

  /** Two for each remembered arc: the best and the second best. */
  private final int[] bestTransitions = new int[2 * REMEMBERED];

  private final float[] bestScores = new float[2 * REMEMBERED];

  LabelScorer(ArcScheme scheme, Weights weights, ArcFeatures features) {
    this.labels = scheme.labels;
    this.weights = weights;
    this.features = features;
    extractor = scheme.label.extractor();
    scores = new float[scheme.outcomes()];
  }

  /** Offers the best label, and the next if it is close: more would crowd out other structures. */
  void offer(int direction, Node left, Node right, TransitionSystem.Candidates candidates) {
    long arc =
        ((long) left.signature << 32 | Integer.toUnsignedLong(right.signature)) * 3 + direction;
    int slot = Hashing.fold(arc) & (REMEMBERED - 1);
    if (arcs[slot] != arc || bestTransitions[2 * slot] == 0) {
      arcs[slot] = arc;
      findBest(direction, left, right, 2 * slot);
    }
    float base = LOCAL ? bestScores[2 * slot] : 0;
    candidates.add(bestTransitions[2 * slot], bestScores[2 * slot] - base);
    if (bestScores[2 * slot + 1] > bestScores[2 * slot] - SECOND) {
      candidates.add(bestTransitions[2 * slot + 1], bestScores[2 * slot + 1] - base);
    }
  }

  private void findBest(int direction, Node left, Node right, int at) {
    scoreAll(left, right);
    bestScores[at] = Float.NEGATIVE_INFINITY;
    bestScores[at + 1] = Float.NEGATIVE_INFINITY;
    boolean leftwards = direction == Transitions.LEFT;
    for (int label :
        labels.allowed(
            direction, leftwards ? right.word : left.word, leftwards ? left.word : right.word)) {
      int transition = Transitions.labelling(direction, label);
      float score = scores[transition];
      if (score > bestScores[at]) {
        bestTransitions[at + 1] = bestTransitions[at];
        bestScores[at + 1] = bestScores[at];
        bestTransitions[at] = transition;
        bestScores[at] = score;
      } else if (score > bestScores[at + 1]) {
        bestTransitions[at + 1] = transition;
        bestScores[at + 1] = score;
      }
    }
  }

  private void scoreAll(Node left, Node right) {
    ArcSystem.labelled++;
    Arrays.fill(scores, 0);
    int count = extractor.extract(features.showPair(left, right));
    weights.addRows(extractor.keys(), count, scores);
  }

  float score(Node left, Node right, int transition) {
    if (LOCAL) {
      arcs[0] = 0;
      findBest(Transitions.LEFT + transition % 2, left, right, 0);
      return scores[transition] - bestScores[0];
    }
    scoreAll(left, right);
    return scores[transition];
  }

  void report(
      Node left, Node right, int transition, float amount, TransitionSystem.FeatureSink sink) {
    if (LOCAL) {
      arcs[0] = 0;
      findBest(Transitions.LEFT + transition % 2, left, right, 0);
      extractor.report(features.showPair(left, right), bestTransitions[0], -amount, sink);
    }
    extractor.report(features.showPair(left, right), transition, amount, sink);
  }
}
