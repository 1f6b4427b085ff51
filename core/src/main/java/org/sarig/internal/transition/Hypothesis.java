package org.sarig.internal.transition;

import org.jspecify.annotations.Nullable;

/** A configuration with the transitions that led to it. Hypotheses share their past. */
public final class Hypothesis<C> {
  final C configuration;
  final @Nullable Hypothesis<C> parent;
  final int transition;
  final float score;
  final boolean gold;

  /** {@link Long#MAX_VALUE} once terminal. */
  final long progress;

  /** The better hypothesis with the same signature, which went on in this one's place. */
  @Nullable Hypothesis<C> mergedInto;

  float deficit = Float.POSITIVE_INFINITY;

  Hypothesis(
      TransitionSystem<C> system,
      C configuration,
      @Nullable Hypothesis<C> parent,
      int transition,
      float score,
      boolean gold) {
    this.configuration = configuration;
    this.parent = parent;
    this.transition = transition;
    this.score = score;
    this.gold = gold;
    this.progress =
        system.isTerminal(configuration) ? Long.MAX_VALUE : system.progress(configuration);
  }

  public C configuration() {
    return configuration;
  }

  public float score() {
    return score;
  }

  /** Returns by how much the best whole path through here falls short of the best of all. */
  public float deficit() {
    return deficit;
  }

  boolean isTerminal() {
    return progress == Long.MAX_VALUE;
  }
}
