package org.sarig.internal.search;

import java.util.Arrays;
import org.sarig.internal.modelfile.SectionReader;
import org.sarig.internal.modelfile.SectionWriter;

/**
 * Read-only weights, quantized to 16 bits and safe to share between threads.
 *
 * <p>A slot of the hash table holds a key above a payload. The payload is the row itself if that
 * has one weight, or else the offset of the row in a pool: its size, then cells of outcome and
 * weight.
 */
public final class FrozenWeights implements Weights {
  /** The step of quantization, in units of cost. */
  private static final float UNIT = 1f / Tune.i("quant", 256);

  private static final int MIN_WEIGHT = Tune.i("minWeight", 1);
  private static final int INLINE = 1 << 31;
  private static final int MAX_OUTCOMES = 1 << 15;

  private final long[] slots;
  private final int[] pool;
  private final int rows;

  private FrozenWeights(long[] slots, int[] pool, int rows) {
    this.slots = slots;
    this.pool = pool;
    this.rows = rows;
  }

  private int payload(int key) {
    int mask = slots.length - 1;
    for (int slot = key & mask; ; slot = (slot + 1) & mask) {
      long entry = slots[slot];
      if ((int) (entry >>> 32) == key || entry == 0) {
        return (int) entry;
      }
    }
  }

  @Override
  public float sum(int[] keys, int count) {
    int sum = 0;
    for (int k = 0; k < count; k++) {
      int payload = payload(keys[k]);
      if (payload < 0) {
        sum += payload >>> 16 == INLINE >>> 16 ? (short) payload : 0;
      } else {
        for (int at = payload + pool[payload]; at > payload; at--) {
          sum += pool[at] >>> 16 == 0 ? (short) pool[at] : 0;
        }
      }
    }
    return sum * UNIT;
  }

  @Override
  public void addRows(int[] keys, int count, float[] scores) {
    for (int k = 0; k < count; k++) {
      int payload = payload(keys[k]);
      if (payload < 0) {
        scores[(payload & ~INLINE) >>> 16] += (short) payload * UNIT;
      } else {
        for (int at = payload + pool[payload]; at > payload; at--) {
          scores[pool[at] >>> 16] += (short) pool[at] * UNIT;
        }
      }
    }
  }

  /** Writes the rows by rising key, each key as its distance from the one before. */
  public void write(SectionWriter out) {
    out.writeCount(rows);
    int previous = Integer.MIN_VALUE;
    for (long entry : Arrays.stream(slots).filter(e -> e != 0).sorted().toArray()) {
      int key = (int) (entry >>> 32);
      int payload = (int) entry;
      out.writeCount(key - previous);
      previous = key;
      int[] cells =
          payload < 0
              ? new int[] {payload & ~INLINE}
              : Arrays.copyOfRange(pool, payload + 1, payload + 1 + pool[payload]);
      for (int i = 0; i < cells.length; i++) {
        out.writeCount(2 * (cells[i] >>> 16) + (i + 1 < cells.length ? 1 : 0));
        out.writeSigned((short) cells[i]);
      }
    }
  }

  public static FrozenWeights read(SectionReader in, int outcomes) {
    int rows = in.readSize();
    Builder builder = new Builder(rows);
    int key = Integer.MIN_VALUE;
    for (int row = 0; row < rows; row++) {
      key += in.readCount();
      int marked;
      do {
        marked = in.readIndex(2 * Math.min(outcomes, MAX_OUTCOMES));
        builder.addCell(marked / 2, in.readSigned());
      } while (marked % 2 == 1);
      builder.endRow(key);
    }
    return builder.build();
  }

  static final class Builder {
    private final long[] slots;

    /** Offset 0 is the empty row, which every missing key leads to. */
    private int[] pool = new int[1024];

    private int row = 1;
    private int size;
    private int rows;

    Builder(int maxRows) {
      slots = new long[Integer.highestOneBit(3 * maxRows + 1) * 2];
    }

    void add(int outcome, float weight) {
      int steps = Math.round(weight / UNIT);
      if (Math.abs(steps) >= MIN_WEIGHT) {
        addCell(outcome, Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, steps)));
      }
    }

    private void addCell(int outcome, int steps) {
      if (row + size + 2 > pool.length) {
        pool = Arrays.copyOf(pool, 2 * pool.length);
      }
      pool[row + ++size] = outcome << 16 | (steps & 0xffff);
    }

    void endRow(int key) {
      if (size == 0) {
        return;
      }
      int payload = size == 1 ? INLINE | pool[row + 1] : row;
      if (size > 1) {
        pool[row] = size;
        row += size + 1;
      }
      int slot = key & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = (long) key << 32 | Integer.toUnsignedLong(payload);
      size = 0;
      rows++;
    }

    FrozenWeights build() {
      return new FrozenWeights(slots, Arrays.copyOf(pool, row), rows);
    }
  }
}
