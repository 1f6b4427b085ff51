package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.List;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.lattice.Morpheme;

/**
 * A training sentence with lattices from an analyzer that has not seen it.
 *
 * @param gold the sentence, its words in normalized spelling
 * @param target for each token, the index of the gold reading, or else of the closest one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Example(Sentence gold, List<Readings> lattices, int[] target) {
  /** Finds the targets. With {@code infuse}, a gold reading that is missing is added first. */
  public static Example of(Sentence gold, List<Readings> lattices, boolean infuse) {
    List<Readings> complete = new ArrayList<>();
    int[] target = new int[lattices.size()];
    for (int t = 0; t < target.length; t++) {
      List<Morpheme> words = gold.tokens().get(t).morphemes();
      complete.add(infuse ? ForeignReadings.infuse(lattices.get(t), words) : lattices.get(t));
      target[t] = complete.get(t).closestTo(words);
    }
    return new Example(gold, complete, target);
  }
}
