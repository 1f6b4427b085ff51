package org.sarig.internal.training;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.sarig.internal.scoring.linear.FrozenWeights;
import org.sarig.internal.scoring.linear.Gradient;
import org.sarig.internal.scoring.linear.LearningTable;
import org.sarig.internal.scoring.linear.Weights;
import org.sarig.internal.transition.Beam;
import org.sarig.internal.transition.Lesson;
import org.sarig.internal.transition.UpdateRule;
import org.sarig.internal.transition.Violations;

/**
 * The averaged structured perceptron, for any transition system.
 *
 * <p>Three things make it generalize. A wrong path must lose by its cost. Each weight's step
 * shrinks with the updates that it has had, as in AdaGrad. And each input is searched with a random
 * part of the features switched off, so that none is relied on alone.
 */
public final class Perceptron implements Weights {

  private final float rate;
  private final float dropout;
  private final int dropBelow;
  private final SplittableRandom random;
  private final boolean plain;
  private final LearningTable table = new LearningTable();
  private final Gradient gradient = new Gradient();
  private int[] active = new int[0];
  private int salt;
  private int time;

  /** Makes a learner whose steps scale with {@code rate}, in units of cost. */
  public Perceptron(float rate, float dropout, long seed) {
    this(rate, dropout, seed, false);
  }

  /** Makes the papers' learner, which has none of the three. Its rate only scales the weights. */
  static Perceptron plain(float rate) {
    return new Perceptron(rate, 0, 0, true);
  }

  private Perceptron(float rate, float dropout, long seed, boolean plain) {
    this.plain = plain;
    this.rate = rate;
    this.dropout = dropout;
    this.dropBelow = (int) (dropout * 256);
    this.random = new SplittableRandom(seed);
  }

  /** Learns from one input. It is set up here, as a system may score while it is made. */
  public <C> void learn(Supplier<Lesson<C>> lesson, Beam beam, UpdateRule rule) {
    salt = random.nextInt() | 1;
    Lesson<C> made = lesson.get();
    new Violations<>(made.system(), plain ? made.oracle().withoutCosts() : made.oracle(), gradient)
        .find(beam, rule);
    for (int i = 0; i < gradient.size(); i++) {
      if (gradient.amount(i) != 0 && switchOf(gradient.key(i)) == 1) {
        table.update(gradient.key(i), gradient.outcome(i), gradient.amount(i), rate, !plain, time);
      }
    }
    gradient.clear();
    time++;
  }

  /** Learns anew from here on. The average is then that of several learners, which varies less. */
  void restart() {
    table.restart(time);
  }

  /** Returns 1 if a feature is on for the current input, else 0. */
  private int switchOf(int key) {
    return (dropBelow - 1 - ((key * salt) >>> 24)) >>> 31;
  }

  private int keepActive(int[] keys, int count) {
    if (active.length < count) {
      active = new int[2 * count];
    }
    int kept = 0;
    for (int k = 0; k < count; k++) {
      active[kept] = keys[k];
      kept += switchOf(keys[k]);
    }
    return kept;
  }

  @Override
  public float sum(int[] keys, int count) {
    int kept = keepActive(keys, count);
    return table.sum(active, kept);
  }

  @Override
  public void sumTriples(int[] keys, int count, float[] scores) {
    int kept = keepActive(keys, count);
    table.sumTriples(active, kept, scores);
  }

  @Override
  public void addRows(int[] keys, int count, float[] scores) {
    int kept = keepActive(keys, count);
    table.addRows(active, kept, scores);
  }

  /** Returns the averaged weights of the features that matter most: so many in each range. */
  public FrozenWeights average(int maxFeatures) {
    return table.freeze(Math.max(1, time), 1 - dropout, maxFeatures);
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(time);
    table.write(out);
  }

  /** Puts a perceptron that has learned nothing into the state that {@link #write} stored. */
  void restore(ByteBuffer in) {
    for (int saved = in.getInt(); time < saved; time++) {
      salt = random.nextInt() | 1;
    }
    table.restore(in);
  }
}
