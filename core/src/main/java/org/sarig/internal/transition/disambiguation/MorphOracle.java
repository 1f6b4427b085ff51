package org.sarig.internal.transition.disambiguation;

import java.util.List;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.transition.Oracle;

/** Leads to one reading of each token. Another reading costs by how much worse it is. */
public final class MorphOracle implements Oracle<MorphConfiguration> {
  private static final float MAX_COST = 1.5f;
  private static final float MIN_COST = 0.5f;

  /**
   * The answer for one sentence, which all epochs share.
   *
   * @param readings for each token, the reading to choose
   * @param costs for each token, the cost of each reading
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  public record Target(int[] readings, float[][] costs) {
    /** Aims at the reading closest to the gold words. */
    public static Target of(Example example, SentenceLattice lattice) {
      int[] readings = new int[lattice.size()];
      float[][] costs = new float[lattice.size()][];
      for (int token = 0; token < readings.length; token++) {
        List<Morpheme> gold = example.gold().tokens().get(token).morphemes();
        float[] distances = new float[lattice.readings(token)];
        for (int reading = 0; reading < distances.length; reading++) {
          Reading listed =
              example.lattices().get(token).all().get(lattice.analyzerIndex(token, reading));
          distances[reading] = (float) listed.distanceTo(gold);
          readings[token] =
              distances[reading] < distances[readings[token]] ? reading : readings[token];
        }
        float least = distances[readings[token]];
        for (int reading = 0; reading < distances.length; reading++) {
          float excess = distances[reading] - least;
          distances[reading] =
              excess < Reading.SAME_TAGS ? 0 : Math.min(MAX_COST, MIN_COST + excess / 2);
        }
        costs[token] = distances;
      }
      return new Target(readings, costs);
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
    return system.towards(c, target.readings);
  }

  @Override
  public float cost(MorphConfiguration c, int transition) {
    if (transition == MorphSystem.ENDTOKEN || transition == MorphSystem.IDLE) {
      return 0;
    }
    int depth = system.depthAfter(c, transition);
    return leastCost(c.token, transition, depth)
        - (c.depth == 0 ? 0 : leastCost(c.token, c.reading, c.depth));
  }

  /** Returns the cost of the best reading that starts with a reading's first words. */
  private float leastCost(int token, int reading, int depth) {
    SentenceLattice lattice = system.lattice();
    int[] nodes = lattice.coded(token, reading).nodes;
    float least = target.costs[token][reading];
    for (int other = 0; depth < nodes.length && other < lattice.readings(token); other++) {
      int[] others = lattice.coded(token, other).nodes;
      if (others.length > depth && others[depth - 1] == nodes[depth - 1]) {
        least = Math.min(least, target.costs[token][other]);
      }
    }
    return least;
  }
}
