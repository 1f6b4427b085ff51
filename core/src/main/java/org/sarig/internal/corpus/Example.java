package org.sarig.internal.corpus;

import java.util.Arrays;
import java.util.List;
import org.sarig.internal.lattice.Readings;

/**
 * A training sentence with lattices from an analyzer that has not seen it.
 *
 * @param gold the sentence, its words in normalized spelling
 * @param target for each token, the index of the gold reading, or else of the closest one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Example(Sentence gold, List<Readings> lattices, int[] target) {
  /** Finds the targets. */
  public static Example of(Sentence gold, List<Readings> lattices) {
    int[] target = new int[lattices.size()];
    Arrays.setAll(target, t -> lattices.get(t).closestTo(gold.tokens().get(t).morphemes()));
    return new Example(gold, lattices, target);
  }
}
