package org.sarig.internal.transition.dependency;

import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.scoring.linear.WordCode;

/**
 * The papers' configuration (stack, buffer, arcs). The buffer may still be growing: in a joint
 * system the disambiguator appends to it, and closes it when the lattice is used up.
 */
public final class ArcConfiguration {
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Appended(Leaf[] words, int from, int to, @Nullable Appended before) {}

  static final ArcConfiguration EMPTY = new ArcConfiguration();

  private static final int SHORT_BUFFER = 16;

  @Nullable Node top;

  /** In arc-eager, the buffer's first word once it has dependents. */
  @Nullable Node front;

  Leaf[] buffer = {};

  /** Where the buffer starts in its array. */
  int start;

  /** Words after those of the array, the last first. Copying a long array for each is quadratic. */
  private @Nullable Appended appended;

  private int buffered;

  /** The sum of a hash of each word in the buffer with its position. */
  private long bufferSignature;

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

  /** The word at the bottom of the stack, if it has any. */
  Leaf bottom = Node.NONE.leaf;

  /** The part of the score so far that is an estimate of what is still to come. */
  float promised;

  private ArcConfiguration() {}

  /** Makes a copy, which the caller changes before anything else sees it. */
  ArcConfiguration copy() {
    ArcConfiguration copy = new ArcConfiguration();
    copy.top = top;
    copy.front = front;
    copy.buffer = buffer;
    copy.start = start;
    copy.appended = appended;
    copy.buffered = buffered;
    copy.bufferSignature = bufferSignature;
    copy.shifted = shifted;
    copy.closed = closed;
    copy.arcs = arcs;
    copy.justReduced = justReduced;
    copy.unlabelled = unlabelled;
    copy.steps = steps;
    copy.depth = depth;
    copy.headless = headless;
    copy.bottom = bottom;
    copy.promised = promised;
    return copy;
  }

  /**
   * Returns this configuration with more words at the buffer's end, which may be the last. Unless
   * they are, call {@link #ready} before the parser acts.
   */
  public ArcConfiguration append(Leaf[] words, int from, int to, boolean last) {
    ArcConfiguration next = copy();
    for (int w = from; w < to; w++) {
      next.bufferSignature += signature(words[w], shifted + next.buffered++);
    }
    next.appended = new Appended(words, from, to, appended);
    next.closed = last;
    if (last || next.buffered <= SHORT_BUFFER) {
      next.gather();
    }
    return next;
  }

  /** Returns this configuration with its whole buffer in view of the parser. */
  public ArcConfiguration ready() {
    if (appended == null) {
      return this;
    }
    ArcConfiguration next = copy();
    next.gather();
    return next;
  }

  private void gather() {
    Leaf[] all = new Leaf[buffered];
    System.arraycopy(buffer, start, all, 0, buffer.length - start);
    int end = buffered;
    for (; appended != null; appended = appended.before) {
      end -= appended.to - appended.from;
      System.arraycopy(appended.words, appended.from, all, end, appended.to - appended.from);
    }
    buffer = all;
    start = 0;
  }

  private static long signature(Leaf leaf, int position) {
    return Hashing.spread(Hashing.combine(leaf.word().identity(), position));
  }

  boolean awaitsLabel() {
    return unlabelled != Transitions.NONE;
  }

  public int buffered() {
    return buffered;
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
    bottom = depth == 0 ? node.leaf : bottom;
    top = node;
    front = null;
    bufferSignature -= signature(buffer[start++], shifted++);
    buffered--;
    depth++;
  }

  Node topOrNone() {
    return top == null ? Node.NONE : top;
  }

  /** Hashes all that the future can depend on, so that equal ones may merge. */
  public long signature() {
    long hash = topOrNone().stackSignature + (front == null ? 0 : 31L * front.signature);
    hash = Hashing.extend(hash, 0) + bufferSignature;
    return Hashing.extend(hash, shifted) * 31 + 2L * unlabelled + (justReduced ? 1 : 0);
  }
}
