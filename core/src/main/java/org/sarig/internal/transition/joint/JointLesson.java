package org.sarig.internal.transition.joint;

import java.util.Arrays;
import org.sarig.internal.scoring.linear.Weights;
import org.sarig.internal.transition.Lesson;
import org.sarig.internal.transition.Oracle;
import org.sarig.internal.transition.dependency.ArcOracle;
import org.sarig.internal.transition.dependency.LinearArcScorer;
import org.sarig.internal.transition.disambiguation.MorphOracle;
import org.sarig.internal.transition.disambiguation.SentenceLattice;

/** A training sentence for the joint system, and its oracle. */
public final class JointLesson {
  private final SentenceLattice lattice;
  private final MorphOracle.Target target;
  private final ArcOracle.Target tree;
  private final int[] goldLengths;

  /** Makes the lesson; each token's target reading must have as many words as its gold one. */
  public JointLesson(SentenceLattice lattice, MorphOracle.Target target, ArcOracle.Target tree) {
    this.lattice = lattice;
    this.target = target;
    this.tree = tree;
    goldLengths = new int[lattice.size()];
    Arrays.setAll(
        goldLengths, token -> lattice.coded(token, target.readings()[token]).words().length);
  }

  public Lesson<JointConfiguration> start(JointScheme scheme, Weights weights, float trust) {
    JointSystem system =
        new JointSystem(
            scheme,
            weights,
            new LinearArcScorer(scheme.arcs(), weights),
            lattice,
            trust,
            goldLengths);
    MorphOracle morph = new MorphOracle(system.morph, target);
    ArcOracle arcs = new ArcOracle(system.arcs, tree);
    return new Lesson<>(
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
