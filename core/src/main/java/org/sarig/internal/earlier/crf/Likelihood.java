package org.sarig.internal.earlier.crf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sarig.internal.earlier.trellis.KeyIndex;
import org.sarig.internal.earlier.trellis.Marginals;
import org.sarig.internal.earlier.trellis.Trellis;

/**
 * What training minimizes for one factor: the negative log-probability of each gold path given its
 * lattice, plus a Gaussian prior. The features come from all paths, not only the gold ones, so that
 * wrong structure can get negative weights. They are numbered once, up front; an evaluation then
 * only walks arrays.
 */
final class Likelihood {
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Instance(Trellis trellis, CellFeatures features, int[] goldCells) {}

  private final int order;
  private final double variance;
  private final KeyIndex features = new KeyIndex();
  private final List<Instance> instances = new ArrayList<>();

  /** Starts with no sentence. An infinite variance means no prior. */
  Likelihood(int order, double variance) {
    this.order = order;
    this.variance = variance;
  }

  void add(FeatureLattice lattice, int[] goldPath) {
    Trellis trellis = lattice.trellis(order);
    instances.add(
        new Instance(
            trellis, new CellFeatures(lattice, trellis, features), trellis.cellsOf(goldPath)));
  }

  KeyIndex features() {
    return features;
  }

  /** Returns the value at the given weights, and fills in the gradient. */
  double evaluate(double[] weights, double[] gradient) {
    double value = 0;
    for (int i = 0; i < weights.length; i++) {
      gradient[i] = weights[i] / variance;
      value += weights[i] * gradient[i] / 2;
    }
    for (Instance instance : instances) {
      double[] scores = instance.features.scores(weights);
      Marginals marginals = new Marginals(instance.trellis, scores);
      value += marginals.logPartition();
      double[] excess = marginals.byCell();
      for (int cell : instance.goldCells) {
        value -= scores[cell];
        excess[cell] -= 1;
      }
      instance.features.addTo(gradient, excess);
    }
    return value;
  }

  /** Estimates how sharply the value bends along each weight, from how often its feature fires. */
  double[] curvatures() {
    double[] curvatures = new double[features.size()];
    Arrays.fill(curvatures, 1);
    for (Instance instance : instances) {
      double[] spread =
          new Marginals(instance.trellis, new double[instance.trellis.cells()]).byCell();
      Arrays.setAll(spread, cell -> spread[cell] * (1 - spread[cell]));
      instance.features.addTo(curvatures, spread);
    }
    return curvatures;
  }
}
