package org.sarig.internal.model;

import org.sarig.internal.base.Hashing;

/**
 * Roughly how often each hash was seen of late. Threads race on the counts, which at worst makes
 * one a little wrong.
 */
final class Sightings {
  private static final int MOST = 31;

  private final byte[] counts;
  private int untilAging;

  /** Makes counts that can tell apart the most frequent {@code ranked} hashes. */
  Sightings(int ranked) {
    counts = new byte[32 * ranked];
    untilAging = counts.length;
  }

  int of(int hash) {
    return counts[place(hash)];
  }

  /** Counts one more. The most frequent are not written to, so threads do not contend for them. */
  void add(int hash) {
    int place = place(hash);
    if (counts[place] < MOST) {
      counts[place]++;
      if (--untilAging <= 0) {
        age();
      }
    }
  }

  private void age() {
    untilAging = counts.length;
    for (int place = 0; place < counts.length; place++) {
      counts[place] = (byte) (counts[place] >> 1);
    }
  }

  private int place(int hash) {
    return (int) (((Hashing.spread(hash) >>> 32) * counts.length) >>> 32);
  }
}
