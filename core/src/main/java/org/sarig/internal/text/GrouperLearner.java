package org.sarig.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.sarig.internal.base.Hashing;

/** Learns a {@link Grouper} with the averaged perceptron. */
final class GrouperLearner {
  private static final int EPOCHS = 8;

  /** A lesson sees the counts of the other parts alone, so that it meets unknown tokens. */
  private static final int PARTS = 10;

  /** The share of the features that each update leaves out, so that none is relied on alone. */
  private static final float DROPOUT = 0.3f;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Lesson(Grouper.Row row, int[] ends) {}

  private final float[] weights = new float[Grouper.SLOTS];
  private final double[] timedUpdates = new double[Grouper.SLOTS];
  private final Random random = new Random(0);
  private int time;

  private GrouperLearner() {}

  static Grouper learn(List<Lesson> all) {
    List<Lesson> lessons =
        all.stream().filter(lesson -> longest(lesson) <= Grouper.MOST_UNITS).toList();
    int longest = lessons.stream().mapToInt(GrouperLearner::longest).max().orElse(1);
    GrouperLearner learner = new GrouperLearner();
    List<Grouper> byPart = new ArrayList<>();
    for (int part = 0; part < PARTS; part++) {
      byPart.add(new Grouper(longest, count(lessons, part), learner.weights));
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, lessons.size()).boxed().toList());
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(order, learner.random);
      for (int index : order) {
        learner.learn(lessons.get(index), byPart.get(partOf(index, lessons)));
      }
    }
    return new Grouper(longest, count(lessons, -1), learner.averaged());
  }

  private static int partOf(int index, List<Lesson> lessons) {
    return (int) ((long) index * PARTS / lessons.size());
  }

  private static int longest(Lesson lesson) {
    int[] ends = lesson.ends;
    return IntStream.range(0, ends.length)
        .map(i -> ends[i] - (i == 0 ? 0 : ends[i - 1]))
        .max()
        .orElse(1);
  }

  private static Map<Integer, Integer> count(List<Lesson> lessons, int withoutPart) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int index = 0; index < lessons.size(); index++) {
      Lesson lesson = lessons.get(index);
      for (int i = 0; partOf(index, lessons) != withoutPart && i < lesson.ends.length; i++) {
        counts.merge(
            lesson.row.hash(i == 0 ? 0 : lesson.ends[i - 1], lesson.ends[i]), 1, Integer::sum);
      }
    }
    return counts;
  }

  private void learn(Lesson lesson, Grouper grouper) {
    time++;
    int[] found = grouper.ends(lesson.row);
    if (!Arrays.equals(found, lesson.ends)) {
      int salt = random.nextInt();
      update(grouper, lesson.row, lesson.ends, 1, salt);
      update(grouper, lesson.row, found, -1, salt);
    }
  }

  private void update(Grouper grouper, Grouper.Row row, int[] ends, int sign, int salt) {
    for (int i = 0; i < ends.length; i++) {
      grouper.features(
          row,
          i == 0 ? 0 : ends[i - 1],
          ends[i],
          slot -> {
            if ((Hashing.combine(slot, salt) & 0xff) >= DROPOUT * 256) {
              weights[slot] += sign;
              timedUpdates[slot] += (double) sign * time;
            }
          });
    }
  }

  private float[] averaged() {
    float[] averaged = new float[Grouper.SLOTS];
    for (int slot = 0; slot < averaged.length; slot++) {
      averaged[slot] =
          Math.round((weights[slot] - timedUpdates[slot] / Math.max(1, time)) / Grouper.UNIT)
              * Grouper.UNIT;
    }
    return averaged;
  }
}
