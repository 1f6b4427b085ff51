package org.sarig.internal.earlier.crf;

import com.github.lbfgs4j.liblbfgs.Lbfgs;
import com.github.lbfgs4j.liblbfgs.LbfgsConstant.LBFGS_Param;
import com.github.lbfgs4j.liblbfgs.LbfgsConstant.ReturnValue;
import com.github.lbfgs4j.liblbfgs.MutableDouble;
import java.util.Arrays;

/**
 * Minimizes a {@link Likelihood} with L-BFGS. Some features fire once and some at every token,
 * which would slow it down badly, so it works on coordinates that are scaled to bend more alike.
 */
final class Minimizer {
  /** Each remembered step costs two vectors of all the features, which may be millions. */
  private static final int REMEMBERED_STEPS = 5;

  /** Training stops when this many iterations together gain less than the share below. */
  private static final int PATIENCE = 3;

  private static final double LEAST_GAIN = 1e-3;

  /**
   * A half would even the curvatures out; as they are only those at the start, less does better.
   */
  private static final double SCALING = 0.3;

  private final Likelihood likelihood;
  private final double[] scales;
  private final double[] weights;

  private Minimizer(Likelihood likelihood) {
    this.likelihood = likelihood;
    scales = likelihood.curvatures();
    Arrays.setAll(scales, i -> Math.pow(scales[i], -SCALING));
    weights = new double[scales.length];
  }

  /** Returns the best weights found. */
  static double[] minimize(Likelihood likelihood, int iterations, Runnable afterIteration) {
    Minimizer minimizer = new Minimizer(likelihood);
    LBFGS_Param settings = new LBFGS_Param(Lbfgs.defaultParams());
    settings.m = REMEMBERED_STEPS;
    settings.max_iterations = iterations;
    settings.past = PATIENCE;
    settings.delta = LEAST_GAIN;
    double[] point = new double[minimizer.weights.length];
    // Whatever the status, the point is the last good one: a failed line search steps back.
    Lbfgs.lbfgs(
        point.length,
        point,
        new MutableDouble(),
        (unused, at, gradient, size, step) -> minimizer.evaluate(at, gradient),
        (unused, at, gradient, value, norm, slope, step, size, iteration, trials) -> {
          afterIteration.run();
          return ReturnValue.LBFGS_SUCCESS;
        },
        minimizer,
        settings);
    return minimizer.weightsAt(point);
  }

  private double evaluate(double[] point, double[] gradient) {
    double value = likelihood.evaluate(weightsAt(point), gradient);
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] *= scales[i];
    }
    return value;
  }

  private double[] weightsAt(double[] point) {
    for (int i = 0; i < point.length; i++) {
      weights[i] = point[i] * scales[i];
    }
    return weights;
  }
}
