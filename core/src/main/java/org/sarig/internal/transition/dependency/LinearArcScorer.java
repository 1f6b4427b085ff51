package org.sarig.internal.transition.dependency;

import org.sarig.internal.base.Hashing;
import org.sarig.internal.scoring.linear.FeatureSink;
import org.sarig.internal.scoring.linear.Templates;
import org.sarig.internal.scoring.linear.Weights;
import org.sarig.internal.transition.TransitionSystem;

/** Scores transitions by the weights of their templates' features. */
public final class LinearArcScorer extends ArcScorer {
  private static final int ACTIONS = Weights.FIRST_SPARSE;
  private static final int REMEMBERED = 128;

  private final Weights weights;
  private final ArcFeatures features;
  private final Templates.Extractor extractor;
  private final LabelScorer labelScorer;
  private final float[] scores = new float[ACTIONS];

  /**
   * Hypotheses that differ only deep in the stack look alike to templates, so scores are
   * remembered.
   */
  private final long[] views = new long[REMEMBERED];

  private final float[] remembered = new float[ACTIONS * REMEMBERED];

  public LinearArcScorer(ArcScheme scheme, Weights weights) {
    this.weights = weights;
    features = new ArcFeatures(scheme.readsDependents);
    extractor = scheme.action.extractor();
    labelScorer = new LabelScorer(scheme, weights, features);
  }

  @Override
  void expand(ArcSystem system, ArcConfiguration c, TransitionSystem.Candidates candidates) {
    if (c.awaitsLabel()) {
      labelScorer.offer(c.unlabelled, system.left(c), system.right(c), candidates);
    } else if (system.allows(c, Transitions.POPROOT)) {
      candidates.add(Transitions.POPROOT, 0);
    } else if (candidates.isUnrivalled() && system.left(c).position < 0) {
      // With nothing on the left, no arc can be made and nothing reduced.
      candidates.add(Transitions.SHIFT, 0);
    } else {
      int at = recall(system, c);
      for (int action = 0; action < ACTIONS; action++) {
        if (system.allows(c, action)) {
          candidates.add(action, remembered[at + action]);
        }
      }
    }
  }

  private int recall(ArcSystem system, ArcConfiguration c) {
    long view = ArcFeatures.view(c, system.left(c), system.right(c), system.next()) | 1;
    int slot = Hashing.fold(view) & (REMEMBERED - 1);
    if (views[slot] != view) {
      views[slot] = view;
      scoreActions(system, c);
      System.arraycopy(scores, 0, remembered, ACTIONS * slot, ACTIONS);
    }
    return ACTIONS * slot;
  }

  private void scoreActions(ArcSystem system, ArcConfiguration c) {

    int count = extractor.extract(features.show(c, system.left(c), system.right(c), system.next()));
    weights.sumTriples(extractor.keys(), count, scores);
    if (system.allows(c, Transitions.REDUCE)) {
      scores[Transitions.REDUCE] = weights.sum(extractor.keys(), count);
    }
  }

  @Override
  float score(ArcSystem system, ArcConfiguration c, int transition) {
    if (c.awaitsLabel()) {
      return labelScorer.score(c.unlabelled, system.left(c), system.right(c), transition);
    }
    if (transition == Transitions.POPROOT) {
      return 0;
    }
    scoreActions(system, c);
    return scores[transition];
  }

  @Override
  void features(
      ArcSystem system, ArcConfiguration c, int transition, float amount, FeatureSink sink) {
    if (c.awaitsLabel()) {
      labelScorer.report(c.unlabelled, system.left(c), system.right(c), transition, amount, sink);
    } else if (transition != Transitions.POPROOT) {
      extractor.report(
          features.show(c, system.left(c), system.right(c), system.next()),
          transition,
          amount,
          sink);
    }
  }
}
