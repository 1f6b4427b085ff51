package org.sarig.internal.dependency;

/** Packs an arc system's action and label into one int, and names the outcomes that score them. */
final class Transitions {
  static final int SHIFT = 0;
  static final int REDUCE = 1;
  static final int LEFT = 2;
  static final int RIGHT = 3;
  static final int POPROOT = 4;

  /** The first outcomes are the scored actions. An arc scores its action's and its label's. */
  static final int SCORED_ACTIONS = 4;

  private Transitions() {}

  static int of(int action, int label) {
    return label << 3 | action;
  }

  static int action(int transition) {
    return transition & 7;
  }

  static int label(int transition) {
    return transition >>> 3;
  }

  static boolean isArc(int action) {
    return action == LEFT || action == RIGHT;
  }

  static int outcome(int action, int label) {
    return SCORED_ACTIONS + 2 * label + action - LEFT;
  }

  static int outcomes(int labels) {
    return SCORED_ACTIONS + 2 * labels;
  }
}
