package org.sarig.internal.transition.dependency;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.scoring.linear.FeatureSink;
import org.sarig.internal.scoring.linear.WordCode;
import org.sarig.internal.scoring.network.ArcScores;
import org.sarig.internal.transition.TransitionSystem;

/**
 * Scores arc-eager transitions by a network's probabilities of arcs. A whole parse scores minus the
 * expected number of its wrong arcs.
 *
 * <p>A partial parse also gets credit for all the probability that it can still reach. So a
 * transition costs the expected number of arcs that it puts out of reach (Goldberg and Nivre 2012),
 * at once, and even a beam of one seldom misses the best tree. The credit is taken back as the arcs
 * are made, so it guides the search without changing what is best.
 */
public final class NetworkArcScorer extends ArcScorer {
  private final ArcScores scores;
  private final LabelSet labels;
  private final TreeRules rules;
  private final float brokenRuleCost;
  private final float secondMargin;

  /** Says whether a scheme is arc-eager, and numbers its labels as a network does its relations. */
  public static boolean suits(ArcScheme scheme, List<String> relations) {
    return scheme.kind == ArcSystemKind.ZEAGER
        && IntStream.range(0, scheme.labels.size())
            .mapToObj(id -> scheme.labels.label(id).relation())
            .toList()
            .equals(relations);
  }

  /** Makes a scorer for a scheme that {@link #suits} the network. */
  public NetworkArcScorer(ArcScheme scheme, ArcScores scores) {
    this.scores = scores;
    labels = scheme.labels;
    rules = scheme.rules;
    brokenRuleCost = scheme.tuning.number(Setting.BROKEN_RULE_ARCS);
    secondMargin = scheme.tuning.number(Setting.SECOND_LABEL_MARGIN);
  }

  @Override
  public int number(int token, int reading, int place) {
    return scores.word(token, reading, place);
  }

  @Override
  void expand(ArcSystem system, ArcConfiguration c, TransitionSystem.Candidates candidates) {
    if (c.awaitsLabel()) {
      offerLabels(c, candidates);
      return;
    }
    for (int action = Transitions.POPROOT; action <= Transitions.RIGHT; action++) {
      if (system.allows(c, action)) {
        candidates.add(action, score(system, c, action));
      }
    }
  }

  @Override
  float score(ArcSystem system, ArcConfiguration c, int transition) {
    if (c.awaitsLabel()) {
      int label = Transitions.label(transition);
      return labelScores(c)[label] - ruleCost(c, c.firstOfBuffer(), label);
    }
    int top = c.topOrNone().leaf.number();
    float gain =
        switch (transition) {
          case Transitions.SHIFT -> -1;
          case Transitions.RIGHT -> scores.arc(front(c), top) - 1;
          case Transitions.LEFT -> scores.arc(top, front(c));
          case Transitions.POPROOT -> scores.root(top);
          default -> 0;
        };
    return gain + promised(c, transition) - c.promised;
  }

  @Override
  void features(
      ArcSystem system, ArcConfiguration c, int transition, float amount, FeatureSink sink) {
    // The perceptron has no weights here.
  }

  @Override
  float promised(ArcConfiguration c, int action) {
    int front = front(c);
    if (action == Transitions.SHIFT || action == Transitions.RIGHT) {
      int next = c.buffered() > 1 ? c.buffer[c.start + 1].number() : scores.next(front);
      return withinReach(c.top, next)
          + scores.root(c.depth == 0 ? front : c.bottom.number())
          + scores.dependentsFrom(front, next)
          + (action == Transitions.SHIFT ? scores.headsFrom(front, next) : 0);
    }
    Node below = c.topOrNone().below;
    return withinReach(below, front)
        + (below == null ? 0 : scores.root(c.bottom.number()))
        - (action == Transitions.REDUCE && front != ArcScores.END ? forcedLoss(below, front) : 0);
  }

  private static int front(ArcConfiguration c) {
    return c.buffered() == 0 ? ArcScores.END : c.buffer[c.start].number();
  }

  /** Sums the arcs among the words from {@code front} on, and between those and a stack. */
  private float withinReach(@Nullable Node stack, int front) {
    float sum = scores.ahead(front);
    for (Node node = stack;
        node != null && scores.shareAStretch(node.leaf.number(), front);
        node = node.below) {
      int word = node.leaf.number();
      sum +=
          scores.dependentsFrom(word, front) + (node.hasHead() ? 0 : scores.headsFrom(word, front));
    }
    return sum;
  }

  /** After REDUCE there is no SHIFT, so the front must join the stack even if that is dearer. */
  private float forcedLoss(@Nullable Node stack, int front) {
    float headInStack = scores.headInEarlierStretch(front);
    float bestDependent = 0;
    for (Node node = stack;
        node != null && scores.shareAStretch(node.leaf.number(), front);
        node = node.below) {
      int word = node.leaf.number();
      headInStack += scores.arc(front, word);
      bestDependent =
          node.hasHead() ? bestDependent : Math.max(bestDependent, scores.arc(word, front));
    }
    float headAhead = scores.root(front) + scores.headsFrom(front, scores.next(front));
    return Math.max(0, Math.min(headAhead, 1 - bestDependent) - headInStack);
  }

  /** A label costs the chance that it is wrong on an arc that is right. */
  private float[] labelScores(ArcConfiguration c) {
    int top = c.topOrNone().leaf.number();
    int dependent = c.unlabelled == Transitions.LEFT ? top : front(c);
    int head = c.unlabelled == Transitions.LEFT ? front(c) : top;
    // Even on a hopeless arc, the likelier label must be ahead.
    float arc = Math.max(0.01f, scores.arc(dependent, head));
    float[] relations = scores.relations(dependent, head);
    for (int label = 0; label < relations.length; label++) {
      relations[label] = arc * (relations[label] - 1);
    }
    return relations;
  }

  private float ruleCost(ArcConfiguration c, Node front, int label) {
    return rules.allow(c.unlabelled, c.topOrNone(), front, label) ? 0 : brokenRuleCost;
  }

  /** Offers the best label, and the next if it is close. */
  private void offerLabels(ArcConfiguration c, TransitionSystem.Candidates candidates) {
    float[] own = labelScores(c);
    boolean leftwards = c.unlabelled == Transitions.LEFT;
    WordCode top = c.topOrNone().word;
    Node front = c.firstOfBuffer();
    int best = -1;
    int second = -1;
    for (int label :
        labels.allowed(c.unlabelled, leftwards ? front.word : top, leftwards ? top : front.word)) {
      if (second >= 0 && own[label] <= own[second]) {
        continue;
      }
      own[label] -= ruleCost(c, front, label);
      if (best < 0 || own[label] > own[best]) {
        second = best;
        best = label;
      } else if (second < 0 || own[label] > own[second]) {
        second = label;
      }
    }
    candidates.add(Transitions.labelling(c.unlabelled, best), own[best]);
    if (second >= 0 && own[best] - own[second] < secondMargin) {
      candidates.add(Transitions.labelling(c.unlabelled, second), own[second]);
    }
  }
}
