package org.sarig.internal.dependency;

import java.util.Arrays;
import org.sarig.internal.search.Templates;
import org.sarig.internal.search.TransitionSystem;
import org.sarig.internal.search.Tune;
import org.sarig.internal.search.Weights;

/**
 * What the arc systems share: features, scores and labels. A subclass says which two words are in
 * focus, which actions are legal, what they do, and which is right for a gold tree.
 */
public abstract sealed class ArcSystem implements TransitionSystem<ArcConfiguration>
    permits ArcStandard, ArcEager {
  private static final int LABELS = Tune.i("labels", 2);
  final ArcScheme scheme;
  private final Weights weights;
  private final ArcFeatures features;
  private final Templates.Extractor arcFeatures;
  private final Templates.Extractor actionFeatures;
  private final float[] scores;

  ArcSystem(ArcScheme scheme, Weights weights) {
    this.scheme = scheme;
    this.weights = weights;
    features = new ArcFeatures(scheme.readsDependents);
    arcFeatures = scheme.arc.extractor();
    actionFeatures = scheme.action.extractor();
    scores = new float[scheme.outcomes()];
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

  /** Returns the right action from a configuration on the gold path. */
  abstract int goldAction(ArcConfiguration c, ArcOracle.Target gold);

  /** Returns an empty configuration, to which words are then appended. */
  @Override
  public ArcConfiguration initial() {
    return ArcConfiguration.EMPTY;
  }

  @Override
  public long progress(ArcConfiguration c) {
    return 0;
  }

  public static long states;

  private void scoreAll(ArcConfiguration c, Node left, Node right) {
    states++;
    int[][] sources = features.show(c, left, right, next());
    Arrays.fill(scores, 0);
    int count = arcFeatures.extract(sources);
    weights.addRows(arcFeatures.keys(), count, scores);
    count = actionFeatures.extract(sources);
    weights.addRows(actionFeatures.keys(), count, scores);
  }

  @Override
  public void expand(ArcConfiguration c, Candidates candidates) {
    if (allows(c, Transitions.POPROOT)) {
      candidates.add(Transitions.POPROOT, 0);
      return;
    }
    Node left = left(c);
    Node right = right(c);
    scoreAll(c, left, right);
    for (int action = 0; action < Transitions.SCORED_ACTIONS; action++) {
      if (!allows(c, action)) {
        continue;
      }
      if (action == Transitions.LEFT) {
        offerArcs(action, scheme.labels.allowed(action, right.word, left.word), candidates);
      } else if (action == Transitions.RIGHT) {
        offerArcs(action, scheme.labels.allowed(action, left.word, right.word), candidates);
      } else {
        candidates.add(action, scores[action]);
      }
    }
  }

  /** Offers the two best labels: a third would take the beam's room from another structure. */
  private void offerArcs(int action, int[] labels, Candidates candidates) {
    int best = labels[0];
    int second = -1;
    float bestScore = scores[Transitions.outcome(action, best)];
    float secondScore = Float.NEGATIVE_INFINITY;
    for (int i = 1; i < labels.length; i++) {
      float score = scores[Transitions.outcome(action, labels[i])];
      if (score > bestScore) {
        second = best;
        secondScore = bestScore;
        best = labels[i];
        bestScore = score;
      } else if (score > secondScore) {
        second = labels[i];
        secondScore = score;
      }
    }
    candidates.add(Transitions.of(action, best), scores[action] + bestScore);
    if (second >= 0 && LABELS > 1) {
      candidates.add(Transitions.of(action, second), scores[action] + secondScore);
    }
  }

  @Override
  public float score(ArcConfiguration c, int transition) {
    int action = Transitions.action(transition);
    if (action == Transitions.POPROOT) {
      return 0;
    }
    scoreAll(c, left(c), right(c));
    return scores[action]
        + (Transitions.isArc(action)
            ? scores[Transitions.outcome(action, Transitions.label(transition))]
            : 0);
  }

  @Override
  public void features(ArcConfiguration c, int transition, float amount, FeatureSink sink) {
    int action = Transitions.action(transition);
    if (action == Transitions.POPROOT) {
      return;
    }
    int[][] sources = features.show(c, left(c), right(c), next());
    int count = arcFeatures.extract(sources);
    sink.add(arcFeatures.keys(), count, action, amount);
    if (Transitions.isArc(action)) {
      sink.add(
          arcFeatures.keys(),
          count,
          Transitions.outcome(action, Transitions.label(transition)),
          amount);
    }
    count = actionFeatures.extract(sources);
    sink.add(actionFeatures.keys(), count, action, amount);
  }

  /** Reads the tree off a terminal configuration. */
  public Tree tree(ArcConfiguration c) {
    int[] heads = new int[c.shifted];
    Label[] labels = new Label[c.shifted];
    boolean[] attached = new boolean[c.shifted];
    for (Node.Arc arc = c.arcs; arc != null; arc = arc.previous()) {
      heads[arc.dependent()] = arc.head();
      labels[arc.dependent()] = scheme.labels.label(arc.label());
      attached[arc.dependent()] = true;
    }
    int root = Tree.ROOT;
    for (int word = 0; word < heads.length; word++) {
      if (!attached[word]) {
        heads[word] = root;
        labels[word] = root == Tree.ROOT ? scheme.labels.root() : scheme.labels.fallback();
        root = root == Tree.ROOT ? word : root;
      }
    }
    return new ProjectiveTree(heads, labels).lower();
  }
}
