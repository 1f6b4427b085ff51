package org.sarig.internal.earlier.trellis;

import java.util.Arrays;

/**
 * Posterior pruning: keeps a token's likeliest readings until they hold {@code mass} of the
 * probability, but at least {@code fewest} and at most {@code most} of them.
 */
public record Pruning(double mass, int fewest, int most) {
  /** Returns the indexes of the readings to keep, in ascending order. */
  public int[] keep(double[] posteriors) {
    int[] kept = new int[Math.min(most, posteriors.length)];
    boolean[] taken = new boolean[posteriors.length];
    int count = 0;
    for (double held = 0; count < kept.length && (count < fewest || held < mass); count++) {
      int best = -1;
      for (int i = 0; i < posteriors.length; i++) {
        if (!taken[i] && (best < 0 || posteriors[i] > posteriors[best])) {
          best = i;
        }
      }
      taken[best] = true;
      kept[count] = best;
      held += posteriors[best];
    }
    Arrays.sort(kept, 0, count);
    return Arrays.copyOf(kept, count);
  }
}
