package org.sarig.internal.scoring.linear;

import java.util.Arrays;
import java.util.BitSet;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * A sparse row of weights for each key, found through {@link Buckets}. Tiny weights are left out.
 */
final class RowTable {
  private static final int MIN_STEPS = 3;
  private static final int OFFSET_BITS = 22;
  private static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;

  /** Two entries in each: a fingerprint above the offset of a row. */
  private final long[] buckets;

  /** Rows, each its size and then cells of an outcome above a signed byte. Offset 0 is empty. */
  private final int[] pool;

  private final float unit;

  private RowTable(long[] buckets, int[] pool, float unit) {
    this.buckets = buckets;
    this.pool = pool;
    this.unit = unit;
  }

  static RowTable of(Rows rows, int limit) {
    int[] best = rows.best(limit);
    long[] buckets = new long[Math.max(best.length, Math.min(32 * best.length + 1, 1 << 14))];
    int[] pool =
        new int
            [1 + Arrays.stream(best).map(row -> 1 + rows.start(row + 1) - rows.start(row)).sum()];
    int used = 1;
    for (int row : best) {
      long spread = Hashing.spread(rows.key(row));
      int index = Buckets.index(spread, buckets.length);
      int size = 0;
      for (int cell = rows.start(row); cell < rows.start(row + 1); cell++) {
        if (Math.abs(rows.steps(cell)) >= MIN_STEPS) {
          pool[used + ++size] = rows.outcome(cell) << 8 | (rows.steps(cell) & 0xff);
        }
      }
      if (size > 0 && used <= OFFSET_MASK && buckets[index] >>> 32 == 0) {
        buckets[index] |=
            ((long) Buckets.fingerprint(spread) << OFFSET_BITS | used)
                << (buckets[index] == 0 ? 0 : 32);
        pool[used] = size;
        used += 1 + size;
      }
    }
    return new RowTable(buckets, Arrays.copyOf(pool, used), rows.unit());
  }

  void addRows(int[] keys, int count, float[] scores) {
    int[] pool = this.pool;
    int cells = 0;
    // A first pass without branches, so that the cache misses of all the rows overlap.
    for (int k = 0; k < count; k++) {
      cells += pool[row(keys[k])];
    }
    for (int k = 0; cells > 0; k++) {
      int row = row(keys[k]);
      cells -= pool[row];
      for (int at = row + pool[row]; at > row; at--) {
        scores[pool[at] >>> 8] += (byte) pool[at] * unit;
      }
    }
  }

  private int row(int key) {
    long spread = Hashing.spread(key);
    return Buckets.entry(
            buckets[Buckets.index(spread, buckets.length)],
            Buckets.fingerprint(spread),
            OFFSET_BITS)
        & OFFSET_MASK;
  }

  void write(SectionWriter out) {
    out.writeLongs(buckets);
    out.writeCount(pool.length);
    for (int cell : pool) {
      out.writeCount(cell);
    }
    out.writeFloat(unit);
  }

  static RowTable read(SectionReader in, int outcomes) {
    long[] buckets = Buckets.read(in);
    int[] pool = new int[in.readSize()];
    BitSet rows = new BitSet(pool.length);
    for (int row = 0; row < pool.length; row += 1 + pool[row]) {
      rows.set(row);
      pool[row] = in.readIndex(pool.length - row);
      for (int at = row + 1; at <= row + pool[row]; at++) {
        pool[at] = in.readIndex(outcomes << 8);
      }
    }
    for (long bucket : buckets) {
      if (!rows.get((int) bucket & OFFSET_MASK) || !rows.get((int) (bucket >>> 32) & OFFSET_MASK)) {
        throw in.damaged("a key leads to no row of weights");
      }
    }
    return new RowTable(buckets, pool, Buckets.readUnit(in));
  }
}
