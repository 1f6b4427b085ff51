package org.sarig.internal.transition;

/** Which prefixes of the gold and the best path a perceptron update compares. */
public enum UpdateRule {
  /** Those at the step where the gold path falls off the beam (Collins and Roark 2004). */
  EARLY,

  /** Those at the step where the gold path is furthest behind (Huang et al. 2012). */
  MAX_VIOLATION,

  /** As {@link #EARLY}, but the search then goes on from the gold path, to the next mistake. */
  EVERY_MISTAKE
}
