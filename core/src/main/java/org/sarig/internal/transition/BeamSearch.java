package org.sarig.internal.transition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Beam search over any transition system, for one input.
 *
 * <p>Each step expands the hypotheses that have made the least progress; the others compete for
 * their place unchanged. A candidate is only a parent, a transition and a score, kept in parallel
 * arrays, and becomes a configuration if it survives. With an oracle, every wrong transition gains
 * its cost, so that learning must beat it by a margin.
 */
public final class BeamSearch<C> {
  private static final int WAIT = Integer.MIN_VALUE;

  private final TransitionSystem<C> system;
  private final @Nullable Oracle<C> oracle;
  private final int width;
  private final float margin;
  private final boolean merges;
  private final Shortlist shortlist;
  private final long[] signatures;
  private List<Hypothesis<C>> beam = new ArrayList<>();
  private List<Hypothesis<C>> next = new ArrayList<>();
  private @Nullable List<Hypothesis<C>> history;
  private int goldTransition;

  public BeamSearch(TransitionSystem<C> system, Beam size) {
    this(system, size, null);
  }

  BeamSearch(TransitionSystem<C> system, Beam size, @Nullable Oracle<C> oracle) {
    this.system = system;
    this.oracle = oracle;
    this.width = size.width();
    this.margin = size.margin();
    C initial = system.initial();
    merges = width > 1 && system.signature(initial) != TransitionSystem.UNIQUE;
    shortlist = new Shortlist(merges ? size.surplus() * width : width);
    signatures = new long[width];
    beam.add(new Hypothesis<>(system, initial, null, WAIT, 0, oracle != null));
  }

  /** Searches to the end and returns the best hypothesis. */
  public Hypothesis<C> run() {
    while (leastProgress() != Long.MAX_VALUE) {
      step();
    }
    return best();
  }

  /** Searches to the end and returns every hypothesis that was made, each with its deficit. */
  public List<Hypothesis<C>> runWithDeficits() {
    List<Hypothesis<C>> all = new ArrayList<>(beam);
    history = all;
    float top = run().score;
    for (Hypothesis<C> last : beam) {
      last.deficit = top - last.score;
    }
    for (int i = all.size() - 1; i >= 0; i--) {
      Hypothesis<C> hypothesis = all.get(i);
      Hypothesis<C> winner = hypothesis.mergedInto;
      if (winner != null) {
        // Never 0, so that a tie still leaves one best path.
        hypothesis.deficit = winner.deficit + Math.max(winner.score - hypothesis.score, 1e-6f);
      }
      if (hypothesis.parent != null) {
        hypothesis.parent.deficit = Math.min(hypothesis.parent.deficit, hypothesis.deficit);
      }
    }
    return all;
  }

  public Hypothesis<C> best() {
    return beam.get(0);
  }

  /** Returns the hypothesis on the gold path, unless it has fallen off the beam. */
  @Nullable Hypothesis<C> gold() {
    for (Hypothesis<C> hypothesis : beam) {
      if (hypothesis.gold) {
        return hypothesis;
      }
    }
    return null;
  }

  /** Goes on from one hypothesis alone. */
  void restart(Hypothesis<C> from) {
    beam.clear();
    beam.add(from);
  }

  long leastProgress() {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < beam.size(); i++) {
      least = Math.min(least, beam.get(i).progress);
    }
    return least;
  }

  void step() {
    long least = leastProgress();
    shortlist.clear();
    for (int i = 0; i < beam.size(); i++) {
      Hypothesis<C> hypothesis = beam.get(i);
      shortlist.parent = i;
      if (hypothesis.progress > least) {
        shortlist.offer(WAIT, hypothesis.score);
      } else {
        if (oracle != null && hypothesis.gold) {
          goldTransition = oracle.next(hypothesis.configuration);
        }
        system.expand(hypothesis.configuration, shortlist);
      }
    }
    next.clear();
    for (int c = 0; c < shortlist.size && (c == 0 || shortlist.isWithinMargin(c)); c++) {
      admit(materialize(c));
    }
    List<Hypothesis<C>> old = beam;
    beam = next;
    next = old;
  }

  private Hypothesis<C> materialize(int candidate) {
    Hypothesis<C> parent = beam.get(shortlist.parents[candidate]);
    int transition = shortlist.transitions[candidate];
    if (transition == WAIT) {
      return parent;
    }
    C configuration = system.apply(parent.configuration, transition);
    boolean gold = parent.gold && transition == goldTransition;
    Hypothesis<C> child =
        new Hypothesis<>(
            system, configuration, parent, transition, shortlist.scores[candidate], gold);
    if (history != null) {
      history.add(child);
    }
    return child;
  }

  private void admit(Hypothesis<C> hypothesis) {
    if (merges) {
      long signature = system.signature(hypothesis.configuration);
      for (int i = 0; i < next.size(); i++) {
        if (signatures[i] == signature) {
          hypothesis.mergedInto = next.get(i);
          return;
        }
      }
      if (next.size() == width) {
        return;
      }
      signatures[next.size()] = signature;
    }
    next.add(hypothesis);
  }

  /** The best candidates so far, in order. Most offers fail the first comparison. */
  private final class Shortlist implements TransitionSystem.Candidates {
    final int[] parents;
    final int[] transitions;
    final float[] scores;
    int size;
    int parent;
    private float floor;

    Shortlist(int capacity) {
      parents = new int[capacity];
      transitions = new int[capacity];
      scores = new float[capacity];
    }

    void clear() {
      size = 0;
    }

    boolean isWithinMargin(int candidate) {
      return scores[candidate] >= scores[0] - margin;
    }

    @Override
    public void add(int transition, float score) {
      Hypothesis<C> from = beam.get(parent);
      float total = from.score + score;
      if (oracle != null) {
        total += oracle.cost(from.configuration, transition);
        total += from.gold && transition != goldTransition ? oracle.departureCost() : 0;
      }
      offer(transition, total);
    }

    @Override
    public boolean isUnrivalled() {
      return oracle == null && beam.size() == 1;
    }

    void offer(int transition, float score) {
      if (size > 0 && score < floor) {
        return;
      }
      if (size == scores.length && score <= scores[size - 1]) {
        return;
      }
      int at = size < scores.length ? size++ : size - 1;
      for (; at > 0 && scores[at - 1] < score; at--) {
        parents[at] = parents[at - 1];
        transitions[at] = transitions[at - 1];
        scores[at] = scores[at - 1];
      }
      parents[at] = parent;
      transitions[at] = transition;
      scores[at] = score;
      floor = scores[0] - margin;
    }
  }
}
