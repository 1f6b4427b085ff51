package org.sarig.internal.scoring.linear;

import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/** One weight for each key. A {@link Buckets bucket} has four fingerprints above four weights. */
final class ScalarTable {
  private static final int ONES = 0x01010101;
  private static final int HIGHS = 0x80808080;

  private final long[] buckets;
  private final float unit;

  private ScalarTable(long[] buckets, float unit) {
    this.buckets = buckets;
    this.unit = unit;
  }

  static ScalarTable of(Rows rows, int limit) {
    int[] best = rows.best(limit);
    long[] buckets = new long[Math.max(best.length / 2, Math.min(32 * best.length + 1, 1 << 14))];
    for (int row : best) {
      long spread = Hashing.spread(rows.key(row));
      int index = Buckets.index(spread, buckets.length);
      // Entries fill from the low end, and no weight in use is 0.
      int shift = (39 - Integer.numberOfLeadingZeros((int) buckets[index])) & ~7;
      long weight = rows.steps(rows.start(row)) & 0xff;
      if (shift < 32 && weight != 0) {
        buckets[index] |= ((long) Buckets.fingerprint(spread) << 32 | weight) << shift;
      }
    }
    return new ScalarTable(buckets, rows.unit());
  }

  /** Compares all four fingerprints at once, without a branch that could be mispredicted. */
  float sum(int[] keys, int count) {
    long[] buckets = this.buckets;
    if (Buckets.allEmpty(buckets, keys, count)) {
      return 0;
    }
    int sum = 0;
    for (int k = 0; k < count; k++) {
      long spread = Hashing.spread(keys[k]);
      long bucket = buckets[Buckets.index(spread, buckets.length)];
      int differences = (int) (bucket >>> 32) ^ (Buckets.fingerprint(spread) * ONES);
      int firstMatch = Integer.numberOfTrailingZeros((differences - ONES) & ~differences & HIGHS);
      sum += (byte) ((bucket & 0xffffffffL) >>> (firstMatch & ~7));
    }
    return sum * unit;
  }

  void write(SectionWriter out) {
    out.writeLongs(buckets);
    out.writeFloat(unit);
  }

  static ScalarTable read(SectionReader in) {
    return new ScalarTable(Buckets.read(in), Buckets.readUnit(in));
  }
}
