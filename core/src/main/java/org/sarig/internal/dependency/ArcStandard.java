package org.sarig.internal.dependency;

import org.sarig.internal.search.Weights;

/** Arc-standard: an arc joins the two top words of the stack, and the dependent leaves it. */
final class ArcStandard extends ArcSystem {
  ArcStandard(ArcScheme scheme, Weights weights) {
    super(scheme, weights);
  }

  @Override
  Node left(ArcConfiguration c) {
    return c.topOrNone().belowOrNone();
  }

  @Override
  Node right(ArcConfiguration c) {
    return c.topOrNone();
  }

  @Override
  int next() {
    return 0;
  }

  @Override
  public boolean isTerminal(ArcConfiguration c) {
    return c.closed && c.buffered() == 0 && c.depth <= 1;
  }

  @Override
  boolean allows(ArcConfiguration c, int action) {
    return action == Transitions.SHIFT
        ? c.buffered() > 0
        : Transitions.isArc(action) && c.depth > 1;
  }

  @Override
  public ArcConfiguration apply(ArcConfiguration c, int transition) {
    int action = Transitions.action(transition);
    ArcConfiguration next = c.copy();
    if (action == Transitions.SHIFT) {
      next.top = c.firstOfBuffer().onto(c.top);
      next.start++;
      next.shifted++;
      next.depth++;
      return next;
    }
    Node head = action == Transitions.LEFT ? right(c) : left(c);
    Node dependent = action == Transitions.LEFT ? left(c) : right(c);
    Node joined =
        head.withDependent(dependent, Transitions.label(transition), scheme.labels, c.arcs);
    next.top = joined.onto(left(c).below);
    next.arcs = joined.dependents;
    next.depth--;
    return next;
  }

  @Override
  int goldAction(ArcConfiguration c, ArcOracle.Target gold) {
    if (c.depth > 1) {
      int left = left(c).position;
      int right = right(c).position;
      if (gold.head(left) == right) {
        return Transitions.LEFT;
      }
      if (gold.head(right) == left && gold.lastDependent(right) < c.shifted) {
        return Transitions.RIGHT;
      }
    }
    return Transitions.SHIFT;
  }
}
