package org.sarig.internal.transition.dependency;

/**
 * Arc-eager: an arc joins the stack's top and the buffer's first word, and a right dependent is
 * attached before its own are. The (Z)Eager variant adds: no SHIFT straight after REDUCE; the last
 * word is shifted only onto an empty stack, and attached to the left only if one word on the stack
 * lacks a head; then REDUCE empties the stack and POPROOT makes the remaining word the root.
 */
final class ArcEager extends ArcSystem {
  private final boolean constrained;

  ArcEager(ArcScheme scheme, ArcScorer scorer) {
    super(scheme, scorer);
    constrained = scheme.kind == ArcSystemKind.ZEAGER;
  }

  @Override
  Node left(ArcConfiguration c) {
    return c.topOrNone();
  }

  @Override
  Node right(ArcConfiguration c) {
    return c.firstOfBuffer();
  }

  @Override
  int next() {
    return 1;
  }

  /** Plain arc-eager too reduces what it can at the end, so that paths are of about one length. */
  @Override
  public boolean isTerminal(ArcConfiguration c) {
    return c.closed && c.buffered() == 0 && c.depth == 0;
  }

  @Override
  boolean allows(ArcConfiguration c, int action) {
    boolean hasHead = c.topOrNone().hasHead();
    if (c.buffered() == 0) {
      return action == (hasHead ? Transitions.REDUCE : Transitions.POPROOT);
    }
    boolean lastWord = constrained && c.closed && c.buffered() == 1;
    return switch (action) {
      case Transitions.SHIFT -> c.depth == 0 || !(lastWord || (constrained && c.justReduced));
      case Transitions.REDUCE -> hasHead;
      case Transitions.LEFT -> c.depth > 0 && !hasHead;
      case Transitions.RIGHT -> c.depth > 0 && (!lastWord || c.headless == 1);
      default -> false;
    };
  }

  @Override
  void act(ArcConfiguration c, int action, int label) {
    Node top = c.topOrNone();
    c.justReduced = action == Transitions.REDUCE;
    if (action == Transitions.SHIFT) {
      // A copy, since other configurations may still have this node in their buffer.
      c.push(c.firstOfBuffer().withLabel(-1, labels).onto(c.top));
      c.headless++;
    } else if (action == Transitions.RIGHT) {
      Node dependent = c.firstOfBuffer();
      Node head = top.withDependent(dependent, label, labels, c.arcs).onto(top.below);
      c.arcs = head.dependents;
      c.push(dependent.withLabel(label, labels).onto(head));
    } else {
      if (action == Transitions.LEFT) {
        c.front = c.firstOfBuffer().withDependent(top, label, labels, c.arcs);
        c.arcs = c.front.dependents;
      }
      c.headless -= action == Transitions.REDUCE ? 0 : 1;
      c.top = top.below;
      c.depth--;
    }
  }

  @Override
  int goldAction(ArcConfiguration c, ArcOracle.Target gold) {
    Node top = c.topOrNone();
    if (c.buffered() == 0) {
      return top.hasHead() ? Transitions.REDUCE : Transitions.POPROOT;
    }
    int word = c.shifted;
    if (c.depth > 0 && gold.head(top.position) == word) {
      return Transitions.LEFT;
    }
    if (c.depth > 0 && gold.head(word) == top.position) {
      return Transitions.RIGHT;
    }
    for (Node below = top.below; below != null; below = below.below) {
      if (gold.head(below.position) == word || gold.head(word) == below.position) {
        return Transitions.REDUCE;
      }
    }
    return Transitions.SHIFT;
  }
}
