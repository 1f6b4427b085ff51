package org.sarig.internal.search;

/** A weight for each pair of a feature's key and an outcome. One lookup gives a key's whole row. */
public interface Weights {
  /** Sums the keys' weights for outcome 0. */
  float sum(int[] keys, int count);

  /** Adds the keys' rows to {@code scores}, which has a cell for every outcome. */
  void addRows(int[] keys, int count, float[] scores);
}
