package org.sarig.internal.scoring.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/** The packed tables against the plain weights that they were made from. */
class FrozenWeightsTest {
  private static final int OUTCOMES = 12;

  private final Random random = new Random(1);
  private final Map<Integer, float[]> plain = new LinkedHashMap<>();

  private Rows rows(int from, int to) {
    Rows rows = new Rows();
    plain.forEach(
        (key, weights) -> {
          IntStream.range(from, to).forEach(outcome -> rows.add(outcome, weights[outcome]));
          rows.end(key, 1);
        });
    return rows;
  }

  private FrozenWeights frozen(int keys) {
    for (int k = 0; k < keys; k++) {
      float[] weights = new float[OUTCOMES];
      for (int outcome = 0; outcome < OUTCOMES; outcome++) {
        weights[outcome] = (0.1f + 0.9f * random.nextFloat()) * (random.nextBoolean() ? 1 : -1);
      }
      plain.put(random.nextInt(), weights);
    }
    SectionWriter out = new SectionWriter();
    new FrozenWeights(
            ScalarTable.of(rows(0, 1), keys),
            TripleTable.of(rows(1, 4), keys),
            RowTable.of(rows(4, OUTCOMES), keys))
        .write(out);
    return FrozenWeights.read(new SectionReader("test", out.toBytes()), OUTCOMES);
  }

  private static boolean gives(Weights weights, int key, float[] expected) {
    int[] keys = {key};
    float[] scores = new float[OUTCOMES];
    scores[0] = weights.sum(keys, 1);
    weights.sumTriples(keys, 1, scores);
    weights.addRows(keys, 1, scores);
    return IntStream.range(0, OUTCOMES)
        .allMatch(outcome -> Math.abs(scores[outcome] - expected[outcome]) < 0.005);
  }

  @Test
  void aSmallModelKeepsEveryWeightToAByte() {
    Weights weights = frozen(200);
    assertThat(plain)
        .allSatisfy((key, expected) -> assertThat(gives(weights, key, expected)).isTrue());
  }

  @Test
  void aFullTableKeepsMostKeysAndSeldomAnswersForAStranger() {
    Weights weights = frozen(50_000);
    assertThat(
            plain.entrySet().stream().filter(e -> gives(weights, e.getKey(), e.getValue())).count())
        .isGreaterThan(35_000);
    assertThat(random.ints(10_000).filter(key -> !gives(weights, key, new float[OUTCOMES])).count())
        .isLessThan(250);
  }

  @Test
  void theAverageWeighsEachStepByHowLongItHeld() {
    LearningTable table = new LearningTable();
    for (int key = 0; key < 5000; key++) {
      table.update(key, 4 + key % 7, 1, 1, true, 0);
    }
    table.update(9001, 0, 1, 1, true, 0);
    table.update(9002, 0, 1, 1, true, 75);
    ScalarTable averaged = ScalarTable.of(table.averaged(0, 1, 100, 1), 10);
    assertThat(averaged.sum(new int[] {9002}, 1) / averaged.sum(new int[] {9001}, 1))
        .isBetween(0.24f, 0.26f);
    float[] scores = new float[OUTCOMES];
    table.addRows(new int[] {3, 10, 4}, 3, scores);
    assertThat(scores[7]).isEqualTo(2 * scores[8]).isPositive();
  }
}
