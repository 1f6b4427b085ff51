package org.sarig.internal.dependency;

import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.WordCode;
import org.sarig.internal.search.Hashing;

/** A word with what templates can see of its subtree so far. It never changes once in a stack. */
final class Node {
  /** What templates may ask of a subtree. The page on templates describes each. */
  enum Attribute {
    LABEL,
    LLABEL,
    L2LABEL,
    RLABEL,
    R2LABEL,
    NLEFT,
    NRIGHT,
    VALENCY,
    LEFTS,
    RIGHTS,
    FRAME,
    TAGFRAME,
    MARKER,
    PUNCTS,
    SIZE
  }

  /** An arc, linked to the one made before it and to its head's dependent before it. */
  record Arc(
      int head,
      int dependent,
      int label,
      int code,
      @Nullable Arc previous,
      @Nullable Arc sibling) {}

  private static final int LABEL = 0;
  private static final int LLABEL = 1;
  private static final int L2LABEL = 2;
  private static final int RLABEL = 3;
  private static final int R2LABEL = 4;
  private static final int NLEFT = 5;
  private static final int NRIGHT = 6;
  private static final int VALENCY = 7;
  private static final int LEFTS = 8;
  private static final int RIGHTS = 9;
  private static final int FRAME = 10;
  private static final int TAGFRAME = 11;
  private static final int MARKER = 12;
  private static final int PUNCTS = 13;
  private static final int SIZE = 14;
  private static final int[] BARE = new int[Attribute.values().length];

  static final Node NONE = new Node(new Leaf(WordCode.NONE, WordCode.NONE, 0, -1), -1);

  final Leaf leaf;
  final WordCode word;
  final int position;
  int[] values = BARE;
  @Nullable Node below;
  @Nullable Arc dependents;
  WordCode left = WordCode.NONE;
  WordCode secondLeft = WordCode.NONE;
  WordCode right = WordCode.NONE;
  WordCode secondRight = WordCode.NONE;
  WordCode first;
  WordCode last;
  private int words = 1;
  private int dependentCodes;

  /** A hash of all that templates can see of this subtree. */
  int signature;

  /** The same, for this node and all below it. */
  long stackSignature;

  Node(Leaf leaf, int position) {
    this.leaf = leaf;
    this.word = leaf.word();
    this.position = position;
    first = word;
    last = word;
    signature = Hashing.combine(word.identity(), position);
  }

  private Node copy() {
    Node copy = new Node(leaf, position);
    copy.values = values.clone();
    copy.dependents = dependents;
    copy.left = left;
    copy.secondLeft = secondLeft;
    copy.right = right;
    copy.secondRight = secondRight;
    copy.first = first;
    copy.last = last;
    copy.words = words;
    copy.dependentCodes = dependentCodes;
    return copy;
  }

  /** Puts a node that is in no stack yet on top of one. */
  Node onto(@Nullable Node stack) {
    below = stack;
    stackSignature = (stack == null ? 0 : stack.stackSignature * 0x9e3779b97f4a7c15L) + signature;
    return this;
  }

  Node belowOrNone() {
    return below == null ? NONE : below;
  }

  /** Only arc-eager has words on the stack that have a head, which is then the word below. */
  boolean hasHead() {
    return values[LABEL] != 0;
  }

  /** Returns a copy with a head; {@code code} is 0 for none. */
  Node withLabel(int code) {
    Node copy = copy();
    copy.values[LABEL] = code;
    return copy.sign();
  }

  /** Returns a copy with one more dependent. Its {@link #dependents} start with the new arc. */
  Node withDependent(Node dependent, int label, LabelSet labels, @Nullable Arc previous) {
    Node head = copy();
    int[] next = head.values;
    int code = labels.codes[label];
    int form = dependent.word.get(WordCode.Attribute.FORM);
    head.dependents =
        new Arc(position, dependent.position, label, code + 31 * form, previous, dependents);
    // Label sets are unions of a few bits for each label.
    int bits = 1 << code | 1 << (code >>> 5) | 1 << (code >>> 10);
    if (dependent.position < position) {
      head.secondLeft = left;
      head.left = dependent.word;
      head.first = dependent.first;
      next[L2LABEL] = next[LLABEL];
      next[LLABEL] = code;
      next[NLEFT] = Math.min(next[NLEFT] + 1, 6);
      next[LEFTS] |= bits;
    } else {
      head.secondRight = right;
      head.right = dependent.word;
      head.last = dependent.last;
      next[R2LABEL] = next[RLABEL];
      next[RLABEL] = code;
      next[NRIGHT] = Math.min(next[NRIGHT] + 1, 6);
      next[RIGHTS] |= bits;
    }
    next[VALENCY] = next[NLEFT] + next[NRIGHT];
    if (!labels.punctuates[label]) {
      next[FRAME] += code;
      next[TAGFRAME] += dependent.word.get(WordCode.Attribute.TAG);
    }
    next[MARKER] += labels.marks[label] ? dependent.word.get(WordCode.Attribute.LEMMA) : 0;
    next[PUNCTS] =
        Math.min(3, next[PUNCTS] + dependent.values[PUNCTS] + (labels.punctuates[label] ? 1 : 0));
    head.words += dependent.words;
    head.dependentCodes += head.dependents.code();
    next[SIZE] = Math.min(5, 32 - Integer.numberOfLeadingZeros(head.words - 1));
    return head.sign();
  }

  private Node sign() {
    long hash = Hashing.combine(word.identity(), position, dependentCodes);
    for (int value : values) {
      hash = Hashing.extend(hash, value);
    }
    hash = Hashing.extend(hash, left.identity());
    hash = Hashing.extend(hash, secondLeft.identity());
    hash = Hashing.extend(hash, right.identity());
    hash = Hashing.extend(hash, secondRight.identity());
    hash = Hashing.extend(hash, first.identity());
    signature = Hashing.fold(Hashing.extend(hash, last.identity()));
    return this;
  }
}
