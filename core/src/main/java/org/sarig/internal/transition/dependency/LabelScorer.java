package org.sarig.internal.transition.dependency;

import java.util.Arrays;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.scoring.linear.FeatureSink;
import org.sarig.internal.scoring.linear.Templates;
import org.sarig.internal.scoring.linear.Weights;
import org.sarig.internal.transition.TransitionSystem;

/**
 * Scores the labels of arcs, each by how far it is behind the best, so that an arc is not rated
 * differently once it has its label. Label templates see only the two subtrees, and the hypotheses
 * in a beam join the same two again and again, so the best labels are remembered.
 */
final class LabelScorer {
  private static final int REMEMBERED = 128;

  private final float secondMargin;
  private final float brokenRuleCost;
  private final TreeRules rules;
  private final LabelSet labels;
  private final Weights weights;
  private final ArcFeatures features;
  private final Templates.Extractor extractor;
  private final float[] scores;
  private final long[] arcs = new long[REMEMBERED];

  /** Two for each remembered arc: the best and the second best. */
  private final int[] bestTransitions = new int[2 * REMEMBERED];

  private final float[] bestScores = new float[2 * REMEMBERED];

  /** For each remembered arc, what its best label would score if there were no rules. */
  private final float[] unruled = new float[REMEMBERED];

  LabelScorer(ArcScheme scheme, Weights weights, ArcFeatures features) {
    this.labels = scheme.labels;
    rules = scheme.rules;
    brokenRuleCost = scheme.tuning.number(Setting.BROKEN_RULE_COST);
    secondMargin = scheme.tuning.number(Setting.SECOND_LABEL_MARGIN);
    this.weights = weights;
    this.features = features;
    extractor = scheme.label.extractor();
    scores = new float[scheme.outcomes()];
  }

  /** Offers the best label, and the next if it is close: more would crowd out other structures. */
  void offer(int direction, Node left, Node right, TransitionSystem.Candidates candidates) {
    int at = best(direction, left, right);
    candidates.add(bestTransitions[at], bestScores[at] - unruled[at / 2]);
    if (bestScores[at + 1] - bestScores[at] > -secondMargin) {
      candidates.add(bestTransitions[at + 1], bestScores[at + 1] - unruled[at / 2]);
    }
  }

  /** Returns where an arc's best labels are remembered. */
  private int best(int direction, Node left, Node right) {
    long arc =
        ((long) left.signature << 32 | Integer.toUnsignedLong(right.signature)) * 3 + direction;
    int slot = Hashing.fold(arc) & (REMEMBERED - 1);
    if (arcs[slot] != arc || bestTransitions[2 * slot] == 0) {
      arcs[slot] = arc;
      findBest(direction, left, right, 2 * slot);
    }
    return 2 * slot;
  }

  private void findBest(int direction, Node left, Node right, int at) {
    scoreAll(left, right);
    bestScores[at] = Float.NEGATIVE_INFINITY;
    bestScores[at + 1] = Float.NEGATIVE_INFINITY;
    unruled[at / 2] = Float.NEGATIVE_INFINITY;
    boolean leftwards = direction == Transitions.LEFT;
    for (int label :
        labels.allowed(
            direction, leftwards ? right.word : left.word, leftwards ? left.word : right.word)) {
      int transition = Transitions.labelling(direction, label);
      unruled[at / 2] = Math.max(unruled[at / 2], scores[transition]);
      if (scores[transition] <= bestScores[at + 1]) {
        continue;
      }
      float score = scores[transition] - ruleCost(direction, left, right, transition);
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

    Arrays.fill(scores, 0);
    int count = extractor.extract(features.showPair(left, right));
    weights.addRows(extractor.keys(), count, scores);
  }

  float score(int direction, Node left, Node right, int transition) {
    int at = best(direction, left, right);
    if (transition == bestTransitions[at]) {
      return bestScores[at] - unruled[at / 2];
    }
    scoreAll(left, right);
    return scores[transition] - ruleCost(direction, left, right, transition) - unruled[at / 2];
  }

  private float ruleCost(int direction, Node left, Node right, int transition) {
    return rules.allow(direction, left, right, Transitions.label(transition)) ? 0 : brokenRuleCost;
  }

  void report(
      int direction, Node left, Node right, int transition, float amount, FeatureSink sink) {
    int best = bestTransitions[best(direction, left, right)];
    if (transition != best) {
      int count = extractor.extract(features.showPair(left, right));
      sink.add(extractor.keys(), count, transition, amount);
      sink.add(extractor.keys(), count, best, -amount);
    }
  }
}
