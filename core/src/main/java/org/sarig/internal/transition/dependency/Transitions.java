package org.sarig.internal.transition.dependency;

import org.sarig.internal.scoring.linear.Weights;

/**
 * Numbers the transitions of the arc systems, each also the outcome that scores it. An arc takes
 * two: LEFT or RIGHT, and then its label. So labels are scored only for the arcs that stay in the
 * beam.
 */
final class Transitions {
  static final int NONE = -2;
  static final int POPROOT = -1;
  static final int REDUCE = 0;
  static final int SHIFT = 1;
  static final int LEFT = 2;
  static final int RIGHT = 3;

  private Transitions() {}

  static boolean isArc(int transition) {
    return transition == LEFT || transition == RIGHT;
  }

  static int labelling(int direction, int label) {
    return Weights.FIRST_SPARSE + 2 * label + direction - LEFT;
  }

  static int label(int labelling) {
    return (labelling - Weights.FIRST_SPARSE) / 2;
  }

  static int outcomes(int labels) {
    return Weights.FIRST_SPARSE + 2 * labels;
  }
}
