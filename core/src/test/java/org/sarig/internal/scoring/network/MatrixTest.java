package org.sarig.internal.scoring.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MatrixTest {
  /** Small whole numbers, whose sums are exact in any order. */
  private static float[][] numbers(int rows, int columns, Random random) {
    float[][] numbers = new float[rows][columns];
    for (float[] row : numbers) {
      for (int i = 0; i < columns; i++) {
        row[i] = random.nextInt(9) - 4;
      }
    }
    return numbers;
  }

  private static float[] product(float[] input, int negligible, float[][] weights) {
    float[] product = new float[weights[0].length];
    for (int row = 0; row < weights.length; row++) {
      for (int i = 0; i < product.length; i++) {
        product[i] += Math.abs(input[row]) > negligible ? input[row] * weights[row][i] : 0;
      }
    }
    return product;
  }

  @Property(seed = "1", tries = 100)
  void productsLeaveOutOnlyWhatIsNegligible(
      @ForAll @IntRange(min = 1, max = 80) int rows,
      @ForAll @IntRange(min = 1, max = 30) int count,
      @ForAll @IntRange(max = 2) int negligible,
      @ForAll long seed) {
    Random random = new Random(seed);
    float[][] weights = numbers(rows, 5, random);
    float[][] inputs = numbers(count, rows, random);
    Layer layer = new Layer(new Matrix(weights, 5), new float[5]);

    float[][] exact = layer.applyAll(inputs);
    float[][] thinned = layer.applyAll(inputs, negligible);

    for (int i = 0; i < count; i++) {
      assertThat(exact[i]).containsExactly(product(inputs[i], 0, weights));
      assertThat(thinned[i]).containsExactly(product(inputs[i], negligible, weights));
    }
  }
}
