package org.sarig.internal.transition.dependency;

import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.scoring.linear.Attributes;
import org.sarig.internal.scoring.linear.WordCode;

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

  private static final int[] BARE = new int[Attribute.values().length];

  static final Node NONE = new Node(new Leaf(WordCode.NONE, WordCode.NONE, 0, -1, -1), -1);

  final Leaf leaf;
  final WordCode word;
  final int position;

  /** The number of its arc's label, once it has a head; else -1. */
  int label = -1;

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

  private int get(Attribute attribute) {
    return Attributes.get(values, attribute);
  }

  private void set(Attribute attribute, int value) {
    Attributes.set(values, attribute, value);
  }

  private Node copy() {
    Node copy = new Node(leaf, position);
    copy.values = values.clone();
    copy.label = label;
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
    return label >= 0;
  }

  /** Returns a copy with a head, or with none if the label is -1. */
  Node withLabel(int newLabel, LabelSet labels) {
    Node copy = copy();
    copy.label = newLabel;
    copy.set(Attribute.LABEL, newLabel < 0 ? 0 : labels.codes[newLabel] | 1);
    return copy.sign();
  }

  /** Returns a copy with one more dependent. Its {@link #dependents} start with the new arc. */
  Node withDependent(Node dependent, int arcLabel, LabelSet labels, @Nullable Arc previous) {
    Node head = copy();

    int code = labels.codes[arcLabel];
    int form = dependent.word.get(WordCode.Attribute.FORM);
    head.dependents =
        new Arc(position, dependent.position, arcLabel, code + 31 * form, previous, dependents);
    // Label sets are unions of a few bits for each label.
    int bits = 1 << code | 1 << (code >>> 5) | 1 << (code >>> 10);
    if (dependent.position < position) {
      head.secondLeft = left;
      head.left = dependent.word;
      head.first = dependent.first;
      head.set(Attribute.L2LABEL, get(Attribute.LLABEL));
      head.set(Attribute.LLABEL, code);
      head.set(Attribute.NLEFT, Math.min(get(Attribute.NLEFT) + 1, 6));
      head.set(Attribute.LEFTS, get(Attribute.LEFTS) | bits);
    } else {
      head.secondRight = right;
      head.right = dependent.word;
      head.last = dependent.last;
      head.set(Attribute.R2LABEL, get(Attribute.RLABEL));
      head.set(Attribute.RLABEL, code);
      head.set(Attribute.NRIGHT, Math.min(get(Attribute.NRIGHT) + 1, 6));
      head.set(Attribute.RIGHTS, get(Attribute.RIGHTS) | bits);
    }
    head.set(Attribute.VALENCY, head.get(Attribute.NLEFT) + head.get(Attribute.NRIGHT));
    if (!labels.punctuates[arcLabel]) {
      head.set(Attribute.FRAME, get(Attribute.FRAME) + code);
      head.set(
          Attribute.TAGFRAME, get(Attribute.TAGFRAME) + dependent.word.get(WordCode.Attribute.TAG));
    }
    head.set(
        Attribute.MARKER,
        get(Attribute.MARKER)
            + (labels.marks[arcLabel] ? dependent.word.get(WordCode.Attribute.LEMMA) : 0));
    head.set(
        Attribute.PUNCTS,
        Math.min(
            3,
            get(Attribute.PUNCTS)
                + dependent.get(Attribute.PUNCTS)
                + (labels.punctuates[arcLabel] ? 1 : 0)));
    head.words += dependent.words;
    head.dependentCodes += head.dependents.code();
    head.set(Attribute.SIZE, Math.min(5, 32 - Integer.numberOfLeadingZeros(head.words - 1)));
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
