package org.sarig.internal.transition.dependency;

import org.sarig.internal.base.Hashing;
import org.sarig.internal.scoring.linear.FeatureSink;
import org.sarig.internal.scoring.linear.Templates;
import org.sarig.internal.scoring.linear.Weights;
import org.sarig.internal.transition.TransitionSystem;

/**
 * What the arc systems share: features, scores and labels. A subclass says which two words are in
 * focus, which actions are legal, what they do, and which is right for a gold tree.
 */
public abstract sealed class ArcSystem implements TransitionSystem<ArcConfiguration>
    permits ArcStandard, ArcEager {

  private static final int ACTIONS = Weights.FIRST_SPARSE;
  private static final int REMEMBERED = 128;

  final LabelSet labels;
  private final Weights weights;
  private final ArcFeatures features;
  private final Templates.Extractor extractor;
  private final LabelScorer labelScorer;
  private final float[] scores = new float[ACTIONS];

  /**
   * Hypotheses that differ only deep in the stack look alike to templates, so scores are
   * remembered.
   */
  private final long[] views = new long[REMEMBERED];

  private final float[] remembered = new float[ACTIONS * REMEMBERED];

  ArcSystem(ArcScheme scheme, Weights weights) {
    this.labels = scheme.labels;
    this.weights = weights;
    features = new ArcFeatures(scheme.readsDependents);
    extractor = scheme.action.extractor();
    labelScorer = new LabelScorer(scheme, weights, features);
  }

  public static ArcSystem of(ArcScheme scheme, Weights weights) {
    return scheme.kind == ArcSystemKind.STANDARD
        ? new ArcStandard(scheme, weights)
        : new ArcEager(scheme, weights);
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
    if (c.awaitsLabel()) {
      labelScorer.offer(c.unlabelled, left(c), right(c), candidates);
    } else if (allows(c, Transitions.POPROOT)) {
      candidates.add(Transitions.POPROOT, 0);
    } else if (candidates.isUnrivalled() && left(c).position < 0) {
      // With nothing on the left, no arc can be made and nothing reduced.
      candidates.add(Transitions.SHIFT, 0);
    } else {
      int at = recall(c);
      for (int action = 0; action < ACTIONS; action++) {
        if (allows(c, action)) {
          candidates.add(action, remembered[at + action]);
        }
      }
    }
  }

  private int recall(ArcConfiguration c) {
    long view = ArcFeatures.view(c, left(c), right(c), next()) | 1;
    int slot = Hashing.fold(view) & (REMEMBERED - 1);
    if (views[slot] != view) {
      views[slot] = view;
      scoreActions(c);
      System.arraycopy(scores, 0, remembered, ACTIONS * slot, ACTIONS);
    }
    return ACTIONS * slot;
  }

  private void scoreActions(ArcConfiguration c) {

    int count = extractor.extract(features.show(c, left(c), right(c), next()));
    weights.sumTriples(extractor.keys(), count, scores);
    if (allows(c, Transitions.REDUCE)) {
      scores[Transitions.REDUCE] = weights.sum(extractor.keys(), count);
    }
  }

  @Override
  public float score(ArcConfiguration c, int transition) {
    if (c.awaitsLabel()) {
      return labelScorer.score(c.unlabelled, left(c), right(c), transition);
    }
    if (transition == Transitions.POPROOT) {
      return 0;
    }
    scoreActions(c);
    return scores[transition];
  }

  @Override
  public void features(ArcConfiguration c, int transition, float amount, FeatureSink sink) {
    if (c.awaitsLabel()) {
      labelScorer.report(c.unlabelled, left(c), right(c), transition, amount, sink);
    } else if (transition != Transitions.POPROOT) {
      extractor.report(features.show(c, left(c), right(c), next()), transition, amount, sink);
    }
  }

  @Override
  public ArcConfiguration apply(ArcConfiguration c, int transition) {
    ArcConfiguration next = c.copy();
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
