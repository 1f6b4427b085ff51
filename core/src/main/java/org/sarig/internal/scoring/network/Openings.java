package org.sarig.internal.scoring.network;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.io.modelfile.Tuning;

/**
 * What the first layer makes of the most frequent tokens, before it sees their neighbours. That is
 * too large to keep with every cached token, and a few of them are half of any text.
 */
final class Openings {
  private static final int SLOTS = 1 << 11;
  private static final int LEAST_MISSES = 4;
  private static final int MOST_LEAD = 15;

  /** The arrays are shared: do not change them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Opening(NetworkToken token, Tuning tuning, float[] vector, float[] gates) {}

  private final AtomicReferenceArray<@Nullable Opening> slots = new AtomicReferenceArray<>(SLOTS);

  /** How far each slot's token is ahead of its rivals. A race on these at worst costs a miss. */
  private final byte[] leads = new byte[SLOTS];

  @SuppressWarnings("ReferenceEquality") // Another model prepares the same letters anew.
  @Nullable Opening find(NetworkToken token, Tuning tuning) {
    int slot = slot(token);
    Opening known = slots.get(slot);
    if (known == null || known.token != token || known.tuning != tuning) {
      return null;
    }
    if (leads[slot] < MOST_LEAD) {
      leads[slot]++;
    }
    return known;
  }

  /** Keeps an opening once its token has shown that it recurs, and its slot's has lost its lead. */
  void offer(Opening opening) {
    int slot = slot(opening.token);
    if (opening.token.misses < LEAST_MISSES) {
      opening.token.misses++;
    } else if (leads[slot] > 0) {
      leads[slot]--;
    } else {
      opening.token.misses = 0;
      slots.set(slot, opening);
    }
  }

  private static int slot(NetworkToken token) {
    return token.rows[0] & (SLOTS - 1);
  }
}
