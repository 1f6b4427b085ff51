package org.sarig.internal.scoring.linear;

import java.util.Arrays;
import org.sarig.internal.base.Hashing;

/** Sums one update's features, so that what the two paths share cancels and touches no weight. */
public final class Gradient implements FeatureSink {
  private int[] slots = new int[1 << 12];
  private long[] features = new long[1 << 11];
  private float[] amounts = new float[1 << 11];
  private int size;

  @Override
  public void add(int[] keys, int count, int outcome, float amount) {
    for (int k = 0; k < count; k++) {
      if (size == features.length) {
        grow();
      }
      long feature = (long) keys[k] << 32 | outcome;
      int slot = slot(feature);
      if (slots[slot] == 0) {
        features[size] = feature;
        amounts[size] = 0;
        slots[slot] = ++size;
      }
      amounts[slots[slot] - 1] += amount;
    }
  }

  private int slot(long feature) {
    int slot = Hashing.fold(feature) & (slots.length - 1);
    while (slots[slot] != 0 && features[slots[slot] - 1] != feature) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    features = Arrays.copyOf(features, 2 * size);
    amounts = Arrays.copyOf(amounts, 2 * size);
    slots = new int[4 * size];
    for (int i = 0; i < size; i++) {
      slots[slot(features[i])] = i + 1;
    }
  }

  public int size() {
    return size;
  }

  public int key(int index) {
    return (int) (features[index] >>> 32);
  }

  public int outcome(int index) {
    return (int) features[index];
  }

  public float amount(int index) {
    return amounts[index];
  }

  public void clear() {
    // Backwards, so that no probe sequence is broken before its end is cleared.
    for (; size > 0; size--) {
      slots[slot(features[size - 1])] = 0;
    }
  }
}
