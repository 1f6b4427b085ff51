package org.sarig.internal.transition;

import org.sarig.internal.scoring.linear.FeatureSink;

/**
 * A scored transition system over one input. Configurations are immutable; the system itself may
 * keep a workspace, and belongs to one thread.
 *
 * @param <C> the configuration
 */
public interface TransitionSystem<C> {
  /** The signature of a configuration that merges with no other. */
  long UNIQUE = 0;

  /** Takes the transitions that a configuration allows. */
  interface Candidates {
    void add(int transition, float score);

    /**
     * Returns whether the configuration has no rival, so that an only transition needs no score.
     */
    default boolean isUnrivalled() {
      return false;
    }
  }

  C initial();

  boolean isTerminal(C configuration);

  /** Offers at least one transition. Hopeless ones may be left out. */
  void expand(C configuration, Candidates candidates);

  C apply(C configuration, int transition);

  /** Scores one legal transition, offered or not. */
  float score(C configuration, int transition);

  /** Reports the features whose weights {@link #score} sums. */
  void features(C configuration, int transition, float amount, FeatureSink sink);

  /**
   * Says how far a configuration has come. Only those that have come the least far are expanded
   * while the others wait, so that paths of different lengths meet at comparable points.
   */
  long progress(C configuration);

  /** Of the configurations with one signature the beam keeps only the best. */
  default long signature(C configuration) {
    return UNIQUE;
  }
}
