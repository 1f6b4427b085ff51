package org.sarig.internal.scoring.linear;

import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Three weights for each key. A {@link Buckets bucket} has two entries, each a fingerprint above
 * three signed bytes.
 */
final class TripleTable {
  private final long[] buckets;
  private final float unit;

  private TripleTable(long[] buckets, float unit) {
    this.buckets = buckets;
    this.unit = unit;
  }

  static TripleTable of(Rows rows, int limit) {
    int[] best = rows.best(limit);
    long[] buckets =
        new long[Math.max(best.length * 3 / 4, Math.min(32 * best.length + 1, 1 << 15))];
    for (int row : best) {
      long spread = Hashing.spread(rows.key(row));
      int index = Buckets.index(spread, buckets.length);
      long weights = 0;
      for (int cell = rows.start(row); cell < rows.start(row + 1); cell++) {
        weights |= (rows.steps(cell) & 0xffL) << (8 * (rows.outcome(cell) - 1));
      }
      if (weights != 0 && buckets[index] >>> 32 == 0) {
        buckets[index] |=
            ((long) Buckets.fingerprint(spread) << 24 | weights) << (buckets[index] == 0 ? 0 : 32);
      }
    }
    return new TripleTable(buckets, rows.unit());
  }

  void sum(int[] keys, int count, float[] scores) {
    long[] buckets = this.buckets;
    int first = 0;
    int second = 0;
    int third = 0;
    int looked = Buckets.allEmpty(buckets, keys, count) ? 0 : count;
    for (int k = 0; k < looked; k++) {
      long spread = Hashing.spread(keys[k]);
      long bucket = buckets[Buckets.index(spread, buckets.length)];
      int entry = Buckets.entry(bucket, Buckets.fingerprint(spread), 24);
      first += (byte) entry;
      second += (byte) (entry >> 8);
      third += (byte) (entry >> 16);
    }
    scores[1] = first * unit;
    scores[2] = second * unit;
    scores[3] = third * unit;
  }

  void write(SectionWriter out) {
    out.writeLongs(buckets);
    out.writeFloat(unit);
  }

  static TripleTable read(SectionReader in) {
    return new TripleTable(Buckets.read(in), Buckets.readUnit(in));
  }
}
