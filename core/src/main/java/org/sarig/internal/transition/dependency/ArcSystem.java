package org.sarig.internal.transition.dependency;

import org.sarig.internal.scoring.linear.FeatureSink;
import org.sarig.internal.transition.TransitionSystem;

/**
 * What the arc systems share. An {@link ArcScorer} says what their transitions are worth. A
 * subclass says which two words are in focus, which actions are legal, what they do, and which is
 * right for a gold tree.
 */
public abstract sealed class ArcSystem implements TransitionSystem<ArcConfiguration>
    permits ArcStandard, ArcEager {

  final LabelSet labels;
  private final ArcScorer scorer;

  ArcSystem(ArcScheme scheme, ArcScorer scorer) {
    this.labels = scheme.labels;
    this.scorer = scorer;
  }

  public static ArcSystem of(ArcScheme scheme, ArcScorer scorer) {
    return scheme.kind == ArcSystemKind.STANDARD
        ? new ArcStandard(scheme, scorer)
        : new ArcEager(scheme, scorer);
  }

  abstract Node left(ArcConfiguration c);

  abstract Node right(ArcConfiguration c);

  /** Returns where in the buffer the words after {@link #right} start. */
  abstract int next();

  abstract boolean allows(ArcConfiguration c, int action);

  /** Changes a copy of a configuration by an action; {@code label} counts for arcs only. */
  abstract void act(ArcConfiguration next, int action, int label);

  /** Returns the right action from a configuration on the gold path. */
  abstract int goldAction(ArcConfiguration c, ArcOracle.Target gold);

  /** Returns an empty configuration, to which words are then appended. */
  @Override
  public ArcConfiguration initial() {
    return ArcConfiguration.EMPTY;
  }

  /** Counts the actions that are complete: an arc is once it has its label. */
  @Override
  public long progress(ArcConfiguration c) {
    return c.steps;
  }

  @Override
  public void expand(ArcConfiguration c, Candidates candidates) {
    scorer.expand(this, c, candidates);
  }

  @Override
  public float score(ArcConfiguration c, int transition) {
    return scorer.score(this, c, transition);
  }

  @Override
  public void features(ArcConfiguration c, int transition, float amount, FeatureSink sink) {
    scorer.features(this, c, transition, amount, sink);
  }

  @Override
  public ArcConfiguration apply(ArcConfiguration c, int transition) {
    ArcConfiguration next = c.copy();
    if (!c.awaitsLabel()) {
      next.promised = scorer.promised(c, transition);
    }
    if (Transitions.isArc(transition)) {
      next.unlabelled = transition;
      return next;
    }
    act(next, c.awaitsLabel() ? c.unlabelled : transition, Transitions.label(transition));
    next.unlabelled = Transitions.NONE;
    next.steps++;
    return next;
  }

  /** Reads the tree off a terminal configuration. */
  public Tree tree(ArcConfiguration c) {
    int[] heads = new int[c.shifted];
    Label[] chosen = new Label[c.shifted];
    boolean[] attached = new boolean[c.shifted];
    for (Node.Arc arc = c.arcs; arc != null; arc = arc.previous()) {
      heads[arc.dependent()] = arc.head();
      chosen[arc.dependent()] = labels.label(arc.label());
      attached[arc.dependent()] = true;
    }
    int root = Tree.ROOT;
    for (int word = 0; word < heads.length; word++) {
      if (!attached[word]) {
        heads[word] = root;
        chosen[word] = root == Tree.ROOT ? labels.root() : labels.fallback();
        root = root == Tree.ROOT ? word : root;
      }
    }
    return new ProjectiveTree(heads, chosen).lower();
  }
}
