package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.scoring.linear.FrozenWeights;

/**
 * Goes over the training data again and again, in a seeded random order, and keeps the best epoch.
 * After each epoch it saves all that the next depends on.
 */
final class Epochs<L> {
  /** An epoch's weights with their scores on dev. */
  record Outcome(FrozenWeights weights, Map<String, Double> scores) {}

  private final String task;
  private final TrainingOptions options;
  private final TrainingListener listener;
  private final Checkpoints checkpoints;
  private final Random random;

  Epochs(String task, TrainingOptions options, TrainingListener listener, Checkpoints checkpoints) {
    this.task = task;
    this.options = options;
    this.listener = listener;
    this.checkpoints = checkpoints;
    random = new Random(options.seed);
  }

  /**
   * Makes so many passes, as one part of the task.
   *
   * @param learn takes a lesson, and a number that depends only on its place in the run
   */
  void repeat(
      String part, int epochs, List<L> lessons, Perceptron perceptron, ObjIntConsumer<L> learn) {
    Checkpoint saved = checkpoints.restore(task + " " + part, perceptron);
    for (int epoch = 1; epoch <= epochs; epoch++) {
      List<L> order = shuffled(lessons);
      if (epoch > saved.epochs()) {
        pass(part + ", epoch " + epoch, order, epoch, learn);
        checkpoints.save(task + " " + part, new Checkpoint(epoch, List.of(), null), perceptron);
      }
    }
  }

  /**
   * Makes up to {@code epochs} passes, and returns the weights after the best.
   *
   * @param restart after how many epochs the perceptron learns anew; 0 for never
   * @param more gives the lessons of one epoch alone
   * @param measures the scores to show; the last one decides
   */
  FrozenWeights best(
      int epochs,
      int restart,
      List<L> lessons,
      IntFunction<List<L>> more,
      Perceptron perceptron,
      ObjIntConsumer<L> learn,
      Supplier<Outcome> evaluate,
      List<String> measures) {
    Checkpoint saved = checkpoints.restore(task, perceptron);
    List<Double> scores = new ArrayList<>(saved.scores());
    FrozenWeights best = saved.best();
    for (int epoch = 1; epoch <= epochs && !hasStopped(scores); epoch++) {
      List<L> order = shuffled(lessons);
      if (epoch > saved.epochs()) {
        if (order.addAll(more.apply(epoch))) {
          Collections.shuffle(order, new Random(options.seed + epoch));
        }
        if (restart > 0 && (epoch - 1) % restart == 0) {
          perceptron.restart();
        }
        pass("epoch " + epoch, order, epoch, learn);
        Outcome outcome = evaluate.get();
        scores.add(outcome.scores.getOrDefault(measures.get(measures.size() - 1), 0.0));
        best = keptEpoch(scores) == epoch ? outcome.weights : best;
        checkpoints.save(task, new Checkpoint(epoch, scores, best), perceptron);
        listener.message(
            task + ", epoch " + epoch + ": " + Trained.describe(outcome.scores, measures));
      }
    }
    listener.message(task + ": keeping epoch " + keptEpoch(scores));
    return Objects.requireNonNull(best);
  }

  /** An epoch that a resumed run skips is still shuffled, to leave the generator as it left it. */
  private List<L> shuffled(List<L> lessons) {
    List<L> shuffled = new ArrayList<>(lessons);
    Collections.shuffle(shuffled, random);
    return shuffled;
  }

  private void pass(String name, List<L> lessons, int epoch, ObjIntConsumer<L> learn) {
    listener.begin(task + ", " + name, lessons.size());
    for (int i = 0; i < lessons.size(); i++) {
      learn.accept(lessons.get(i), Hashing.combine(Long.hashCode(options.seed), epoch, i));
      listener.step();
    }
  }

  private boolean hasStopped(List<Double> scores) {
    return options.stopAfterTwoDrops && scores.size() - keptEpoch(scores) == 2;
  }

  /** The last of the best epochs; by the papers' rule, the last that was no drop. */
  private int keptEpoch(List<Double> scores) {
    int kept = 0;
    for (int i = 1; i < scores.size(); i++) {
      kept = scores.get(i) >= scores.get(options.stopAfterTwoDrops ? i - 1 : kept) ? i : kept;
    }
    return kept + 1;
  }
}
