package org.sarig.internal.transition;

import java.util.Objects;
import org.sarig.internal.scoring.linear.FeatureSink;

/**
 * Searches one training input, and reports how the features of the gold and a better path differ.
 */
public final class Violations<C> {
  private final TransitionSystem<C> system;
  private final Oracle<C> oracle;
  private final FeatureSink sink;

  public Violations(TransitionSystem<C> system, Oracle<C> oracle, FeatureSink sink) {
    this.system = system;
    this.oracle = oracle;
    this.sink = sink;
  }

  public void find(Beam beam, UpdateRule rule) {
    // Costs push the gold path off the beam at once, and an early update learns nothing after that.
    BeamSearch<C> search =
        new BeamSearch<>(system, beam, rule == UpdateRule.EARLY ? oracle.withoutCosts() : oracle);
    Hypothesis<C> gold = search.best();
    Hypothesis<C> worstGold = gold;
    Hypothesis<C> worstRival = gold;
    float worst = Float.NEGATIVE_INFINITY;
    for (long least = search.leastProgress(); least != Long.MAX_VALUE; ) {
      search.step();
      long previous = least;
      least = search.leastProgress();
      Hypothesis<C> inBeam = search.gold();
      gold = inBeam != null ? inBeam : catchUp(gold, previous, least);
      Hypothesis<C> best = search.best();
      if (best.gold) {
        continue;
      }
      if (rule == UpdateRule.MAX_VIOLATION) {
        if (best.score - gold.score >= worst) {
          worst = best.score - gold.score;
          worstGold = gold;
          worstRival = best;
        }
      } else if (inBeam == null || least == Long.MAX_VALUE) {
        report(gold, best);
        if (rule == UpdateRule.EARLY) {
          return;
        }
        search.restart(gold);
        least = gold.progress;
      }
    }
    report(worstGold, worstRival);
  }

  /** Moves a gold path that is off the beam as far as it would have come on it. */
  private Hypothesis<C> catchUp(Hypothesis<C> from, long expanded, long least) {
    Hypothesis<C> gold = from.progress <= expanded ? advance(from) : from;
    while (gold.progress < least) {
      gold = advance(gold);
    }
    return gold;
  }

  private Hypothesis<C> advance(Hypothesis<C> gold) {
    C from = gold.configuration;
    int transition = oracle.next(from);
    float score = gold.score + system.score(from, transition);
    return new Hypothesis<>(system, system.apply(from, transition), gold, transition, score, true);
  }

  @SuppressWarnings("ReferenceEquality") // The two paths share the very nodes before they fork.
  private void report(Hypothesis<C> gold, Hypothesis<C> rival) {
    Hypothesis<C> fork = rival;
    while (!fork.gold) {
      fork = report(fork, -1);
    }
    for (Hypothesis<C> step = gold; step != fork; ) {
      step = report(step, 1);
    }
  }

  private Hypothesis<C> report(Hypothesis<C> step, float amount) {
    Hypothesis<C> parent = Objects.requireNonNull(step.parent);
    system.features(parent.configuration, step.transition, amount, sink);
    return parent;
  }
}
