package org.sarig.internal.scoring.linear;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.sarig.internal.base.Hashing;

/**
 * The weights while they are learned, with what the step size and the average need.
 *
 * <p>A key's slot holds its first four weights, so most lookups touch one cache line, and the
 * offset of a row in a pool for the rest: the row's size, then pairs of outcome and weight. What
 * only learning needs lies at the same offsets in arrays of its own.
 */
public final class LearningTable {
  private static final int STRIDE = 8;
  private static final int KEY = 0;
  private static final int UPDATES = 1;
  private static final int ROW = 2;
  private static final int DENSE = 4;

  /** A weight starts as if it had had this many updates, so that one sighting moves it little. */
  private static final float DAMPING = 10;

  /** A sparse row takes about as much room as this many others. */
  private static final int ROWS_PER_SPARSE_ROW = 5;

  private int[] slots = new int[STRIDE << 10];

  /** For each weight: the sum of its squared updates, and the time-weighted sum of its steps. */
  private float[] slotHistory = new float[STRIDE << 10];

  /** Eight bits a slot, set for each key. Most keys are unknown, and these stay in the cache. */
  private byte[] marks = new byte[1 << 10];

  private int shift = 64 - 10;
  private int size;

  /** Offset 0 is the empty row. */
  private int[] pool = new int[1024];

  private float[] poolHistory = new float[1024];
  private int used = 1;
  private int[] found = new int[0];

  /** Keeps the loads that only warm the cache from being optimized away. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  private int home(int key) {
    return (int) (Hashing.spread(key) >>> shift) * STRIDE;
  }

  /** Returns the key's slot, or the empty one, all zeros, where it would go. */
  private int probe(int key) {
    int slot = home(key);
    while (slots[slot + KEY] != key && slots[slot + UPDATES] != 0) {
      slot = (slot + STRIDE) & (slots.length - 1);
    }
    return slot;
  }

  private int mark(int key) {
    return (int) (Hashing.spread(key) >>> (shift - 3));
  }

  private void setKey(int slot, int key) {
    slots[slot + KEY] = key;
    marks[mark(key) >>> 3] |= (byte) (1 << (mark(key) & 7));
  }

  /**
   * Finds the slots of the keys that may be known, and counts them. The first two loops have no
   * branch, so their cache misses overlap.
   */
  private int find(int[] keys, int count) {
    if (found.length < count) {
      found = new int[2 * count];
    }
    int known = 0;
    for (int k = 0; k < count; k++) {
      int mark = mark(keys[k]);
      found[known] = keys[k];
      known += (marks[mark >>> 3] >> (mark & 7)) & 1;
    }
    int sum = 0;
    for (int k = 0; k < known; k++) {
      sum += slots[home(found[k])];
    }
    touched = sum;
    for (int k = 0; k < known; k++) {
      found[k] = probe(found[k]);
    }
    return known;
  }

  public float sum(int[] keys, int count) {
    int known = find(keys, count);
    float sum = 0;
    for (int k = 0; k < known; k++) {
      sum += Float.intBitsToFloat(slots[found[k] + DENSE]);
    }
    return sum;
  }

  public void sumTriples(int[] keys, int count, float[] scores) {
    int known = find(keys, count);
    float first = 0;
    float second = 0;
    float third = 0;
    for (int k = 0; k < known; k++) {
      first += Float.intBitsToFloat(slots[found[k] + DENSE + 1]);
      second += Float.intBitsToFloat(slots[found[k] + DENSE + 2]);
      third += Float.intBitsToFloat(slots[found[k] + DENSE + 3]);
    }
    scores[1] = first;
    scores[2] = second;
    scores[3] = third;
  }

  public void addRows(int[] keys, int count, float[] scores) {
    int known = find(keys, count);
    int sum = 0;
    for (int k = 0; k < known; k++) {
      found[k] = slots[found[k] + ROW];
      sum += pool[found[k]];
    }
    touched = sum;
    for (int k = 0; k < known; k++) {
      for (int at = found[k] + 1, end = at + 2 * pool[found[k]]; at < end; at += 2) {
        scores[pool[at]] += Float.intBitsToFloat(pool[at + 1]);
      }
    }
  }

  /**
   * Moves one weight by {@code amount} times a step that depends on {@code rate}, and may shrink.
   */
  public void update(int key, int outcome, float amount, float rate, boolean shrinks, int time) {
    if (2 * STRIDE * size >= slots.length) {
      grow();
    }
    int slot = probe(key);
    size += slots[slot + UPDATES]++ == 0 ? 1 : 0;
    setKey(slot, key);
    if (outcome < Weights.FIRST_SPARSE) {
      step(
          slots,
          slot + DENSE + outcome,
          slotHistory,
          slot + 2 * outcome,
          amount,
          rate,
          shrinks,
          time);
    } else {
      int cell = cell(slot, outcome);
      step(pool, cell + 1, poolHistory, cell, amount, rate, shrinks, time);
    }
  }

  private static void step(
      int[] weights,
      int at,
      float[] history,
      int past,
      float amount,
      float rate,
      boolean shrinks,
      int time) {
    history[past] += shrinks ? amount * amount : 0;
    float step = rate * amount / (float) Math.sqrt(history[past] + DAMPING);
    weights[at] = Float.floatToRawIntBits(Float.intBitsToFloat(weights[at]) + step);
    history[past + 1] += step * time;
  }

  /** Sets every weight back to zero. What they were until now stays in the average. */
  public void restart(int time) {
    for (int slot = 0; slot < slots.length; slot += STRIDE) {
      for (int outcome = 0; outcome < Weights.FIRST_SPARSE; outcome++) {
        clear(slots, slot + DENSE + outcome, slotHistory, slot + 2 * outcome, time);
      }
      int row = slots[slot + ROW];
      for (int at = row + 1; at < row + 1 + 2 * pool[row]; at += 2) {
        clear(pool, at + 1, poolHistory, at, time);
      }
    }
  }

  private static void clear(int[] weights, int at, float[] history, int past, int time) {
    history[past] = 0;
    history[past + 1] -= Float.intBitsToFloat(weights[at]) * time;
    weights[at] = 0;
  }

  /** Finds or adds a row's pair. A row's room is a power of two, and it moves when that is full. */
  private int cell(int slot, int outcome) {
    int row = slots[slot + ROW];
    int pairs = pool[row];
    for (int at = row + 1; at < row + 1 + 2 * pairs; at += 2) {
      if (pool[at] == outcome) {
        return at;
      }
    }
    if (Integer.bitCount(pairs) <= 1) {
      int moved = used;
      used += 1 + 2 * Math.max(1, 2 * pairs);
      if (used > pool.length) {
        pool = Arrays.copyOf(pool, used + used / 2);
        poolHistory = Arrays.copyOf(poolHistory, pool.length);
      }
      System.arraycopy(pool, row, pool, moved, 1 + 2 * pairs);
      System.arraycopy(poolHistory, row, poolHistory, moved, 1 + 2 * pairs);
      slots[slot + ROW] = moved;
      row = moved;
    }
    pool[row]++;
    pool[row + 1 + 2 * pairs] = outcome;
    return row + 1 + 2 * pairs;
  }

  private void makeRoom(int newShift) {
    shift = newShift;
    marks = new byte[1 << (Long.SIZE - shift)];
    slots = new int[STRIDE * marks.length];
    slotHistory = new float[slots.length];
  }

  private void grow() {
    int[] old = slots;
    float[] oldHistory = slotHistory;
    makeRoom(shift - 1);
    for (int from = 0; from < old.length; from += STRIDE) {
      if (old[from + UPDATES] != 0) {
        int to = probe(old[from + KEY]);
        System.arraycopy(old, from, slots, to, STRIDE);
        System.arraycopy(oldHistory, from, slotHistory, to, STRIDE);
        setKey(to, old[from + KEY]);
      }
    }
  }

  /** Averages the weights over so many steps, and keeps so many features in each range. */
  public FrozenWeights freeze(int time, float scale, int maxFeatures) {
    return new FrozenWeights(
        ScalarTable.of(averaged(0, 1, time, scale), maxFeatures),
        TripleTable.of(averaged(1, Weights.FIRST_SPARSE, time, scale), maxFeatures),
        RowTable.of(
            averaged(Weights.FIRST_SPARSE, Integer.MAX_VALUE, time, scale),
            maxFeatures / ROWS_PER_SPARSE_ROW));
  }

  /** Lists the weights for outcomes {@code from} to before {@code to}, averaged over all steps. */
  Rows averaged(int from, int to, int time, float scale) {
    Rows rows = new Rows();
    for (int slot = 0; slot < slots.length; slot += STRIDE) {
      if (slots[slot + UPDATES] == 0) {
        continue;
      }
      for (int outcome = from; outcome < Math.min(to, Weights.FIRST_SPARSE); outcome++) {
        float last = Float.intBitsToFloat(slots[slot + DENSE + outcome]);
        rows.add(outcome, scale * (last - slotHistory[slot + 2 * outcome + 1] / time));
      }
      int row = to > Weights.FIRST_SPARSE ? slots[slot + ROW] : 0;
      for (int at = row + 1; at < row + 1 + 2 * pool[row]; at += 2) {
        rows.add(
            pool[at], scale * (Float.intBitsToFloat(pool[at + 1]) - poolHistory[at + 1] / time));
      }
      rows.end(slots[slot + KEY], slots[slot + UPDATES]);
    }
    return rows;
  }

  /** Writes all that learning goes on from. Keys keep their slots, as their order breaks ties. */
  public void write(DataOutputStream out) throws IOException {
    out.writeInt(shift);
    out.writeInt(size);
    ByteBuffer entry = ByteBuffer.allocate(Integer.BYTES * (1 + 2 * STRIDE));
    for (int slot = 0; slot < slots.length; slot += STRIDE) {
      if (slots[slot + UPDATES] != 0) {
        entry.clear().putInt(slot);
        for (int at = slot; at < slot + STRIDE; at++) {
          entry.putInt(slots[at]).putFloat(slotHistory[at]);
        }
        out.write(entry.array());
      }
    }
    out.writeInt(used);
    for (int at = 0; at < used; at++) {
      out.write(
          entry.clear().putInt(pool[at]).putFloat(poolHistory[at]).array(), 0, entry.position());
    }
  }

  /** Takes the state that {@link #write} stored. */
  public void restore(ByteBuffer in) {
    makeRoom(in.getInt());
    size = in.getInt();
    for (int left = size; left > 0; left--) {
      int slot = in.getInt();
      for (int at = slot; at < slot + STRIDE; at++) {
        slots[at] = in.getInt();
        slotHistory[at] = in.getFloat();
      }
      setKey(slot, slots[slot + KEY]);
    }
    used = in.getInt();
    pool = new int[used];
    poolHistory = new float[used];
    for (int at = 0; at < used; at++) {
      pool[at] = in.getInt();
      poolHistory[at] = in.getFloat();
    }
  }
}
