package org.sarig.internal.scoring.linear;

/**
 * A weight for each pair of a feature's key and an outcome. Outcomes come in three ranges, since
 * each has a layout that is quickest for it: 0 alone; the triple 1 to 3; and any number of others.
 */
public interface Weights {
  int FIRST_SPARSE = 4;

  /** Sums the keys' weights for outcome 0. */
  float sum(int[] keys, int count);

  /** Sets cells 1 to 3 of {@code scores} to the sums for those outcomes. */
  void sumTriples(int[] keys, int count, float[] scores);

  /**
   * Adds the weights for outcomes from {@link #FIRST_SPARSE} on to their cells of {@code scores}.
   */
  void addRows(int[] keys, int count, float[] scores);
}
