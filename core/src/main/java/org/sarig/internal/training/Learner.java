package org.sarig.internal.training;

import java.util.List;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;

/** The ways to train the perceptron. */
public enum Learner {
  /** With costs, AdaGrad, dropout, margins on the search, some greedy passes, and restarts. */
  SARIG,
  /** The papers' averaged perceptron, with none of those, and no rules on its trees. */
  PLAIN;

  private static final float NO_MARGIN = 1e9f;

  Perceptron perceptron(float rate, float dropout, long seed) {
    return this == PLAIN ? Perceptron.plain(rate) : new Perceptron(rate, dropout, seed);
  }

  float margin(float usual) {
    return this == PLAIN ? NO_MARGIN : usual;
  }

  Tuning tune(Tuning usual) {
    if (this != PLAIN) {
      return usual;
    }
    Tuning tuning = usual;
    for (Setting margin :
        List.of(
            Setting.OWN_MARGIN,
            Setting.CACHED_MARGIN,
            Setting.GREEDY_MARGIN,
            Setting.CONTEXT_MARGIN,
            Setting.SECOND_LABEL_MARGIN)) {
      tuning = tuning.with(margin, NO_MARGIN);
    }
    return tuning;
  }
}
