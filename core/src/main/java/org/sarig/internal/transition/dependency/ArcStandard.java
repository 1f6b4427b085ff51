package org.sarig.internal.transition.dependency;

/** Arc-standard: an arc joins the two top words of the stack, and the dependent leaves it. */
final class ArcStandard extends ArcSystem {
  ArcStandard(ArcScheme scheme, ArcScorer scorer) {
    super(scheme, scorer);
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
  void act(ArcConfiguration c, int action, int label) {
    if (action == Transitions.SHIFT) {
      c.push(c.firstOfBuffer().onto(c.top));
      return;
    }
    Node head = action == Transitions.LEFT ? right(c) : left(c);
    Node dependent = action == Transitions.LEFT ? left(c) : right(c);
    Node joined = head.withDependent(dependent, label, labels, c.arcs);
    c.top = joined.onto(left(c).below);
    c.arcs = joined.dependents;
    c.depth--;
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
