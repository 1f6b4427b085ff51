package org.sarig.internal.joint;

import java.util.Arrays;
import org.sarig.internal.dependency.ArcOracle;
import org.sarig.internal.disambiguation.MorphOracle;
import org.sarig.internal.disambiguation.SentenceLattice;
import org.sarig.internal.search.Oracle;
import org.sarig.internal.search.Perceptron;
import org.sarig.internal.search.Weights;

/** A training sentence for the joint system, and its oracle. */
public final class JointLesson {
  private final SentenceLattice lattice;
  private final MorphOracle.Target readings;
  private final ArcOracle.Target tree;
  private final int[] goldLengths;

  /** Makes the lesson; each token's target reading must have as many words as its gold one. */
  public JointLesson(SentenceLattice lattice, MorphOracle.Target readings, ArcOracle.Target tree) {
    this.lattice = lattice;
    this.readings = readings;
    this.tree = tree;
    goldLengths = new int[lattice.size()];
    Arrays.setAll(
        goldLengths, token -> lattice.reading(token, readings.options()[token]).words().length);
  }

  public Perceptron.Lesson<JointConfiguration> start(
      JointScheme scheme, Weights weights, float trust) {
    JointSystem system = new JointSystem(scheme, weights, lattice, trust, goldLengths);
    MorphOracle morph = new MorphOracle(system.morph, readings);
    ArcOracle arcs = new ArcOracle(system.arcs, tree);
    return new Perceptron.Lesson<>(
        system,
        new Oracle<>() {
          @Override
          public int next(JointConfiguration c) {
            return c.morphTurn() ? morph.next(c.morph()) : arcs.next(c.arcs());
          }

          @Override
          public float cost(JointConfiguration c, int transition) {
            return c.morphTurn()
                ? morph.cost(c.morph(), transition)
                : arcs.cost(c.arcs(), transition);
          }
        });
  }
}
