package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Goes over the training data again and again, in a seeded random order, and keeps the best epoch.
 */
final class Epochs {
  private final String task;
  private final TrainingOptions options;
  private final TrainingListener listener;
  private final Random random;

  Epochs(String task, TrainingOptions options, TrainingListener listener) {
    this.task = task;
    this.options = options;
    this.listener = listener;
    random = new Random(options.seed);
  }

  /** Makes one pass. */
  <L> void pass(String name, List<L> lessons, Consumer<L> learn) {
    List<L> shuffled = new ArrayList<>(lessons);
    Collections.shuffle(shuffled, random);
    listener.begin(task + ", " + name, shuffled.size());
    for (L lesson : shuffled) {
      learn.accept(lesson);
      listener.step();
    }
  }

  /**
   * Makes up to {@code epochs} passes and returns the best.
   *
   * @param measures the scores to show; the last one decides
   */
  <L, T> Trained<T> run(
      int epochs,
      List<L> lessons,
      Consumer<L> learn,
      Supplier<Trained<T>> evaluate,
      List<String> measures) {
    Trained<T> best = null;
    double bestScore = -1;
    double previous = -1;
    int drops = 0;
    int bestEpoch = 0;
    for (int epoch = 1; epoch <= epochs && !(options.stopAfterTwoDrops && drops == 2); epoch++) {
      pass("epoch " + epoch, lessons, learn);
      Trained<T> trained = evaluate.get();
      listener.message(task + ", epoch " + epoch + ": " + trained.describe(measures));
      double score = trained.scores().getOrDefault(measures.get(measures.size() - 1), 0.0);
      drops = score < previous ? drops + 1 : 0;
      previous = score;
      if (options.stopAfterTwoDrops ? drops == 0 : score >= bestScore) {
        best = trained;
        bestScore = score;
        bestEpoch = epoch;
      }
    }
    listener.message(task + ": keeping epoch " + bestEpoch);
    return Objects.requireNonNull(best);
  }
}
