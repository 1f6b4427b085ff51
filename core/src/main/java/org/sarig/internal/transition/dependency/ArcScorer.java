package org.sarig.internal.transition.dependency;

import org.sarig.internal.scoring.linear.FeatureSink;
import org.sarig.internal.transition.TransitionSystem;

/** Says what the transitions of an arc system are worth in one sentence. */
public abstract sealed class ArcScorer permits LinearArcScorer, NetworkArcScorer {
  /** Offers the legal transitions of a configuration, or its best labels if it awaits one. */
  abstract void expand(
      ArcSystem system, ArcConfiguration c, TransitionSystem.Candidates candidates);

  abstract float score(ArcSystem system, ArcConfiguration c, int transition);

  /** Reports what the perceptron may learn from. */
  abstract void features(
      ArcSystem system, ArcConfiguration c, int transition, float amount, FeatureSink sink);

  /** Returns the {@link ArcConfiguration#promised} after an action. */
  float promised(ArcConfiguration c, int action) {
    return 0;
  }

  /** Returns the scorer's own number for a word of a reading that is in play. */
  public int number(int token, int reading, int place) {
    return -1;
  }
}
