package org.sarig.internal.scoring.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LearningTableTest {
  private static final int[] KEY = {7};
  private static final int LABEL = Weights.FIRST_SPARSE;

  private static void update(LearningTable table, float amount, int time) {
    table.update(KEY[0], 0, amount, 1, true, time);
    table.update(KEY[0], LABEL, amount, 1, true, time);
  }

  @Test
  void aRestartForgetsTheWeightsAndTheAverageIsThatOfBothRuns() {
    LearningTable first = new LearningTable();
    update(first, 3, 0);
    LearningTable second = new LearningTable();
    update(second, -1, 0);
    float mean = (first.sum(KEY, 1) + second.sum(KEY, 1)) / 2;

    first.restart(10);
    assertThat(first.sum(KEY, 1)).isZero();
    update(first, -1, 10);
    assertThat(first.sum(KEY, 1)).isEqualTo(second.sum(KEY, 1));

    FrozenWeights average = first.freeze(20, 1, 100);
    float[] labels = new float[LABEL + 1];
    average.addRows(KEY, 1, labels);
    assertThat(average.sum(KEY, 1)).isCloseTo(mean, within(0.01f));
    assertThat(labels[LABEL]).isCloseTo(mean, within(0.01f));
  }
}
