package org.sarig.internal.disambiguation;

import java.util.List;
import org.sarig.internal.analyzer.Example;
import org.sarig.internal.analyzer.Reading;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.search.Oracle;

/** Leads to one reading of each token. Another reading costs by how much worse it is. */
public final class MorphOracle implements Oracle<MorphConfiguration> {
  private static final float MAX_COST = 1.5f;
  private static final float MIN_COST = 0.5f;

  /**
   * The answer for one sentence, which all epochs share.
   *
   * @param options for each token, the option to choose
   * @param costs for each token, the cost of each option
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  public record Target(int[] options, float[][] costs) {
    /** Aims at the option closest to the gold words. */
    public static Target of(Example example, SentenceLattice lattice) {
      int[] options = new int[lattice.size()];
      float[][] costs = new float[lattice.size()][];
      for (int token = 0; token < options.length; token++) {
        List<Morpheme> gold = example.gold().tokens().get(token).morphemes();
        float[] distances = new float[lattice.options(token)];
        for (int option = 0; option < distances.length; option++) {
          Reading reading =
              example.lattices().get(token).all().get(lattice.readingIndex(token, option));
          distances[option] = (float) reading.distanceTo(gold);
          options[token] = distances[option] < distances[options[token]] ? option : options[token];
        }
        float least = distances[options[token]];
        for (int option = 0; option < distances.length; option++) {
          float excess = distances[option] - least;
          distances[option] =
              excess < Reading.SAME_TAGS ? 0 : Math.min(MAX_COST, MIN_COST + excess / 2);
        }
        costs[token] = distances;
      }
      return new Target(options, costs);
    }
  }

  private final MorphSystem system;
  private final Target target;

  public MorphOracle(MorphSystem system, Target target) {
    this.system = system;
    this.target = target;
  }

  @Override
  public int next(MorphConfiguration c) {
    return system.towards(c, target.options);
  }

  @Override
  public float cost(MorphConfiguration c, int transition) {
    if (transition == MorphSystem.ENDTOKEN || transition == MorphSystem.IDLE) {
      return 0;
    }
    int depth = system.depthAfter(c, transition);
    return leastCost(c.token, transition, depth)
        - (c.depth == 0 ? 0 : leastCost(c.token, c.option, c.depth));
  }

  /** Returns the cost of the best reading that starts with an option's first words. */
  private float leastCost(int token, int option, int depth) {
    SentenceLattice lattice = system.lattice();
    int[] nodes = lattice.reading(token, option).nodes;
    float least = target.costs[token][option];
    for (int other = 0; depth < nodes.length && other < lattice.options(token); other++) {
      int[] others = lattice.reading(token, other).nodes;
      if (others.length > depth && others[depth - 1] == nodes[depth - 1]) {
        least = Math.min(least, target.costs[token][other]);
      }
    }
    return least;
  }
}
