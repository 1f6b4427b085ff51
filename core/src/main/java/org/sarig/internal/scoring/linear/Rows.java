package org.sarig.internal.scoring.linear;

import java.util.Arrays;

/** Rows of averaged weights on their way from the learner to a read-only table. */
final class Rows {
  private int[] keys = new int[1024];
  private float[] importance = new float[1024];
  private int[] starts = new int[1025];
  private int[] outcomes = new int[1024];
  private float[] weights = new float[1024];
  private int size;
  private int cells;
  private float largest = Float.MIN_NORMAL;

  void add(int outcome, float weight) {
    if (weight == 0) {
      return;
    }
    if (cells == outcomes.length) {
      outcomes = Arrays.copyOf(outcomes, 2 * cells);
      weights = Arrays.copyOf(weights, 2 * cells);
    }
    outcomes[cells] = outcome;
    weights[cells++] = weight;
    largest = Math.max(largest, Math.abs(weight));
  }

  /**
   * Closes a row. It matters the more, the larger its weights and the more often it was updated.
   */
  void end(int key, int updates) {
    if (cells == starts[size]) {
      return;
    }
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      importance = Arrays.copyOf(importance, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size + 1);
    }
    float squares = 0;
    for (int cell = starts[size]; cell < cells; cell++) {
      squares += weights[cell] * weights[cell];
    }
    keys[size] = key;
    importance[size] = squares * (float) Math.sqrt(updates);
    starts[++size] = cells;
  }

  /** Returns the indexes of the rows that matter most, in that order. */
  int[] best(int limit) {
    long[] order = new long[size];
    Arrays.setAll(order, row -> (long) -Float.floatToIntBits(importance[row]) << 32 | row);
    Arrays.sort(order);
    return Arrays.stream(order).limit(limit).mapToInt(packed -> (int) packed).toArray();
  }

  /** Returns the step with which every weight fits a signed byte. */
  float unit() {
    return largest / Byte.MAX_VALUE;
  }

  int key(int row) {
    return keys[row];
  }

  int start(int row) {
    return starts[row];
  }

  int outcome(int cell) {
    return outcomes[cell];
  }

  /** Returns a cell's weight in units. */
  int steps(int cell) {
    return Math.round(weights[cell] / unit());
  }
}
