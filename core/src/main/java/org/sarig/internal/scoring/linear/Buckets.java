package org.sarig.internal.scoring.linear;

import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.SectionReader;

/**
 * The layout that the read-only tables share. A key leads to one 64-bit bucket, and is known there
 * by a fingerprint. A lookup is thus one load with no probing, and a table is small enough to stay
 * in the processor's cache. The price is slight noise: a full bucket turns away its least important
 * feature, and about one unknown key in 150 is taken for a known one.
 */
final class Buckets {
  private Buckets() {}

  static int index(long spread, int buckets) {
    return (int) (((spread >>> 32) * buckets) >>> 32);
  }

  /** Returns an 8-bit fingerprint. An empty entry has 0 for it, and weights of 0 to go with it. */
  static int fingerprint(long spread) {
    return (int) (spread >>> 24) & 0xff;
  }

  /**
   * Returns whether every key's bucket is empty. The real use is to load them: this loop is so
   * short that the processor has many cache misses under way at once, which halves the time of a
   * lookup.
   */
  static boolean allEmpty(long[] buckets, int[] keys, int count) {
    long any = 0;
    for (int k = 0; k < count; k++) {
      any |= buckets[index(Hashing.spread(keys[k]), buckets.length)];
    }
    return any == 0;
  }

  /**
   * Returns the half of a bucket that has a fingerprint above its lowest {@code bits} bits, or 0.
   * It picks by masks, not by a branch: whether a key is known cannot be predicted.
   */
  static int entry(long bucket, int fingerprint, int bits) {
    int low = (int) bucket;
    int high = (int) (bucket >>> 32);
    int isLow = (((low >>> bits) ^ fingerprint) - 1) >> 31;
    int isHigh = (((high >>> bits) ^ fingerprint) - 1) >> 31;
    return (low & isLow) | (high & isHigh & ~isLow);
  }

  static long[] read(SectionReader in) {
    long[] buckets = in.readLongs();
    if (buckets.length == 0) {
      throw in.damaged("a table of weights has no room");
    }
    return buckets;
  }

  static float readUnit(SectionReader in) {
    float unit = in.readFloat();
    if (unit < 0 || unit > 1000) {
      throw in.damaged("the weights are out of range");
    }
    return unit;
  }
}
