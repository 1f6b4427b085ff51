package org.sarig.internal.analyzer;

import java.util.Arrays;

/** Sums weights for a few small ids. It is made anew for each word, so it is small and unboxed. */
final class Votes {
  private static final int SLOTS = 128;
  private static final int CAPACITY = 96;

  private final byte[] slots = new byte[SLOTS];
  private int[] ids = new int[16];
  private float[] weights = new float[16];
  private int size;

  /**
   * Adds to an id's weight. Callers vote for the likeliest first, and a late newcomer is dropped.
   */
  void add(int id, float weight) {
    int slot = (id * 0x9e3779b1) >>> 25;
    for (; slots[slot] != 0; slot = (slot + 1) & (SLOTS - 1)) {
      if (ids[slots[slot] - 1] == id) {
        weights[slots[slot] - 1] += weight;
        return;
      }
    }
    if (size < CAPACITY) {
      if (size == ids.length) {
        ids = Arrays.copyOf(ids, CAPACITY);
        weights = Arrays.copyOf(weights, CAPACITY);
      }
      ids[size] = id;
      weights[size] = weight;
      slots[slot] = (byte) ++size;
    }
  }

  /** Keeps the heaviest ids, in order, and ends the voting. */
  Votes top(int limit) {
    int kept = Math.min(limit, size);
    for (int i = 0; i < kept; i++) {
      int best = i;
      for (int j = i + 1; j < size; j++) {
        best = weights[j] > weights[best] ? j : best;
      }
      int id = ids[best];
      float weight = weights[best];
      ids[best] = ids[i];
      weights[best] = weights[i];
      ids[i] = id;
      weights[i] = weight;
    }
    size = kept;
    return this;
  }

  int size() {
    return size;
  }

  int id(int index) {
    return ids[index];
  }

  float weight(int index) {
    return weights[index];
  }
}
