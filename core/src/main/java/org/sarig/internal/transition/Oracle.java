package org.sarig.internal.transition;

/** Knows the right answer for one input. */
public interface Oracle<C> {
  /** Returns the right transition from a configuration on the gold path. */
  int next(C configuration);

  /** Says how much harm a transition does, from any configuration. It is 0 on the gold path. */
  float cost(C configuration, int transition);
}
