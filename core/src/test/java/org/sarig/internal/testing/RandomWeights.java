package org.sarig.internal.testing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.scoring.linear.Weights;

/** Every key has a weight for every outcome, drawn from the seed. */
public record RandomWeights(int seed, int outcomes) implements Weights {
  private float sum(int[] keys, int count, int outcome) {
    return (float)
        Arrays.stream(keys, 0, count)
            .mapToDouble(key -> Hashing.combine(key, seed, outcome) / 2e9)
            .sum();
  }

  @Override
  public float sum(int[] keys, int count) {
    return sum(keys, count, 0);
  }

  @Override
  public void sumTriples(int[] keys, int count, float[] scores) {
    IntStream.range(1, FIRST_SPARSE)
        .forEach(outcome -> scores[outcome] = sum(keys, count, outcome));
  }

  @Override
  public void addRows(int[] keys, int count, float[] scores) {
    IntStream.range(FIRST_SPARSE, outcomes)
        .forEach(outcome -> scores[outcome] += sum(keys, count, outcome));
  }
}
