package org.sarig.internal.dependency;

import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.WordCode;
import org.sarig.internal.search.Hashing;

/**
 * The papers' configuration (stack, buffer, arcs). The buffer may still be growing: in a joint
 * system the disambiguator appends to it, and closes it when the lattice is used up.
 */
public final class ArcConfiguration {
  static final ArcConfiguration EMPTY = new ArcConfiguration();

  @Nullable Node top;

  /** In arc-eager, the buffer's first word once it has dependents. */
  @Nullable Node front;

  Leaf[] buffer = {};

  /** Where the buffer starts in its array. */
  int start;

  /** How many words have left the buffer. */
  int shifted;

  boolean closed;
  Node.@Nullable Arc arcs;
  boolean justReduced;

  /** The direction of an arc that waits for its label, or {@link Transitions#NONE}. */
  int unlabelled = Transitions.NONE;

  int steps;
  int depth;
  int headless;

  private ArcConfiguration() {}

  /** Makes a copy, which the caller changes before anything else sees it. */
  ArcConfiguration copy() {
    ArcConfiguration copy = new ArcConfiguration();
    copy.top = top;
    copy.front = front;
    copy.buffer = buffer;
    copy.start = start;
    copy.shifted = shifted;
    copy.closed = closed;
    copy.arcs = arcs;
    copy.justReduced = justReduced;
    copy.unlabelled = unlabelled;
    copy.steps = steps;
    copy.depth = depth;
    copy.headless = headless;
    return copy;
  }

  /** Returns this configuration with more words at the buffer's end, which may be the last. */
  public ArcConfiguration append(Leaf[] words, int from, int to, boolean last) {
    ArcConfiguration next = copy();
    next.buffer = new Leaf[buffered() + to - from];
    System.arraycopy(buffer, start, next.buffer, 0, buffered());
    System.arraycopy(words, from, next.buffer, buffered(), to - from);
    next.start = 0;
    next.closed = last;
    return next;
  }

  boolean awaitsLabel() {
    return unlabelled != Transitions.NONE;
  }

  public int buffered() {
    return buffer.length - start;
  }

  WordCode buffered(int offset) {
    return offset < buffered() ? buffer[start + offset].word() : WordCode.NONE;
  }

  /** Returns the buffer's first word as a node that is in no stack. */
  Node firstOfBuffer() {
    return front != null ? front : buffered() == 0 ? Node.NONE : new Node(buffer[start], shifted);
  }

  /** Moves the buffer's first word to the stack, in a copy that nothing else has seen yet. */
  void push(Node node) {
    top = node;
    front = null;
    start++;
    shifted++;
    depth++;
  }

  Node topOrNone() {
    return top == null ? Node.NONE : top;
  }

  /** Hashes all that the future can depend on, so that equal ones may merge. */
  public long signature() {
    long hash = topOrNone().stackSignature + (front == null ? 0 : 31L * front.signature);
    for (int i = start; i < Math.min(buffer.length, start + 8); i++) {
      hash = Hashing.extend(hash, buffer[i].word().identity());
    }
    return Hashing.extend(hash, shifted) * 31 + 2L * unlabelled + (justReduced ? 1 : 0);
  }
}
