package org.sarig.internal.transition;

/** Knows the right answer for one input. */
public interface Oracle<C> {
  /** Returns the right transition from a configuration on the gold path. */
  int next(C configuration);

  /** Says how much harm a transition does, from any configuration. It is 0 on the gold path. */
  float cost(C configuration, int transition);

  /** What any step off the gold path costs besides, also one whose harm shows only later. */
  default float departureCost() {
    return 0.5f;
  }

  /** Returns an oracle with the same answer, for which a wrong path need not lose by a margin. */
  default Oracle<C> withoutCosts() {
    Oracle<C> answer = this;
    return new Oracle<>() {
      @Override
      public int next(C configuration) {
        return answer.next(configuration);
      }

      @Override
      public float cost(C configuration, int transition) {
        return 0;
      }

      @Override
      public float departureCost() {
        return 0;
      }
    };
  }
}
