package org.sarig.internal.lattice;

import java.util.List;

/** The readings of one token, likeliest first. {@code key} is its normalized spelling. */
public record Readings(String key, List<Reading> all) {
  public Readings {
    all = List.copyOf(all);
  }

  /** Returns the index of the first of the readings that differ least from the given words. */
  public int closestTo(List<Morpheme> words) {
    int closest = 0;
    double least = Double.MAX_VALUE;
    for (int r = 0; r < all.size() && least > 0; r++) {
      double distance = all.get(r).distanceTo(words);
      if (distance < least) {
        least = distance;
        closest = r;
      }
    }
    return closest;
  }

  /** Says whether a reading has these words as the measures see them, without lemmas and XPOS. */
  public boolean has(List<Morpheme> words) {
    return all.stream().anyMatch(reading -> Morpheme.areTaggedAlike(reading.words(), words));
  }
}
