package org.sarig.internal.transition;

import java.util.List;
import java.util.stream.Stream;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.scoring.linear.FeatureSink;
import org.sarig.internal.scoring.linear.Weights;

/** Tags a string's letters with 0, 1 or 2, seeing a letter and the tag before. */
final class ToySystem implements TransitionSystem<List<Integer>> {
  static final int TAGS = 3;

  private final String letters;
  private final Weights weights;

  ToySystem(String letters, Weights weights) {
    this.letters = letters;
    this.weights = weights;
  }

  static Oracle<List<Integer>> oracle(List<Integer> gold) {
    return new Oracle<>() {
      @Override
      public int next(List<Integer> tags) {
        return gold.get(tags.size());
      }

      @Override
      public float cost(List<Integer> tags, int tag) {
        return tag == next(tags) ? 0 : 1;
      }
    };
  }

  private int[] keys(List<Integer> tags, int tag) {
    int before = tags.isEmpty() ? -1 : tags.get(tags.size() - 1);
    int letter = letters.charAt(tags.size());
    return new int[] {
      Hashing.combine(letter, tag), Hashing.combine(Hashing.combine(letter, before), tag, 1)
    };
  }

  @Override
  public List<Integer> initial() {
    return List.of();
  }

  @Override
  public boolean isTerminal(List<Integer> tags) {
    return tags.size() == letters.length();
  }

  @Override
  public void expand(List<Integer> tags, Candidates candidates) {
    for (int tag = 0; tag < TAGS; tag++) {
      candidates.add(tag, score(tags, tag));
    }
  }

  @Override
  public List<Integer> apply(List<Integer> tags, int tag) {
    return Stream.concat(tags.stream(), Stream.of(tag)).toList();
  }

  @Override
  public float score(List<Integer> tags, int tag) {
    return weights.sum(keys(tags, tag), 2);
  }

  @Override
  public void features(List<Integer> tags, int tag, float amount, FeatureSink sink) {
    sink.add(keys(tags, tag), 2, 0, amount);
  }

  @Override
  public long progress(List<Integer> tags) {
    return 0;
  }

  @Override
  public long signature(List<Integer> tags) {
    return tags.isEmpty() ? 1 : 2 + tags.get(tags.size() - 1);
  }
}
