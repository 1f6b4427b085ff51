package org.sarig.internal.earlier.trellis;

import java.util.Arrays;

/** Numbers {@link Keys} from 0 in the order of their arrival, by open addressing. */
public final class KeyIndex {
  private long[] keys = new long[8];

  /** The number of a key plus one, or 0 for a free slot. At most half of the slots are taken. */
  private int[] slots = new int[16];

  private int size;

  public int size() {
    return size;
  }

  public long key(int number) {
    return keys[number];
  }

  /** Returns the key's number, or -1. */
  public int find(long key) {
    return slots[slotOf(key)] - 1;
  }

  /** Returns the key's number, after adding it if it is new. */
  public int add(long key) {
    int known = find(key);
    if (known >= 0) {
      return known;
    }
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      slots = new int[4 * size];
      for (int number = 0; number < size; number++) {
        slots[slotOf(keys[number])] = number + 1;
      }
    }
    keys[size] = key;
    slots[slotOf(key)] = size + 1;
    return size++;
  }

  private int slotOf(long key) {
    int mask = slots.length - 1;
    int slot = Long.hashCode(key) & mask;
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
