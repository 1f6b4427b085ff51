package org.sarig.internal.transition.dependency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sarig.internal.base.Counter;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.scoring.linear.WordCode;
import org.sarig.internal.scoring.linear.WordCoder;

/**
 * What a treebank all but never does, so that a parser can refuse it: two subjects on one head, a
 * child under a preposition, an ordinary verb as an auxiliary. Nothing here names a relation. Each
 * rule is learned, where something is missing that chance would have made many times.
 */
public final class TreeRules {
  public static final TreeRules NONE =
      new TreeRules(0, new BitSet(), new BitSet(), new BitSet(), Map.of());

  /**
   * A pair is ruled out if chance would give it this often, and it has at most this share of that.
   */
  private static final double MIN_EXPECTED = 6;

  private static final double MAX_SHARE = 0.02;

  /**
   * A label may be repeated under one head this much more often, if that is still next to never.
   */
  private static final double MAX_REPEATED_SHARE = 0.12;

  private static final double NEXT_TO_NEVER = 0.001;

  /** A label whose words so seldom have children may have only those that it was seen with. */
  private static final double LEAF_SHARE = 0.2;

  private static final int MIN_LABEL_COUNT = 50;

  /** A label takes no new lemma if so few of its words have a lemma that it has only once. */
  private static final double CLOSED_SHARE = 0.01;

  private static final int MOST_CLOSED_LEMMAS = 25;

  /** A label is kept from a side of its head where it has at most this share of its uses. */
  private static final double MAX_SIDE_SHARE = 0.003;

  /** A label with at most this share of all arcs is taken for a slip. */
  private static final double SLIP_SHARE = 0.00003;

  private final int size;

  // Each has a bit for every pair of labels.
  private final BitSet neverSiblings;
  private final BitSet neverUnder;

  /** It has two bits for each label, as {@link #side} numbers them. */
  private final BitSet neverOnSide;

  /** For each label with a closed class of words, the hashes of their lemmas. */
  private final Map<Integer, Set<Integer>> lemmas;

  private TreeRules(
      int size,
      BitSet neverSiblings,
      BitSet neverUnder,
      BitSet neverOnSide,
      Map<Integer, Set<Integer>> lemmas) {
    this.size = size;
    this.neverSiblings = neverSiblings;
    this.neverUnder = neverUnder;
    this.neverOnSide = neverOnSide;
    this.lemmas = lemmas;
  }

  /** Learns from trees and, beside each, its words. */
  public static TreeRules learn(
      LabelSet labels, List<ProjectiveTree> trees, List<List<Word>> words) {
    Counts counts = new Counts(labels.size());
    for (int t = 0; t < trees.size(); t++) {
      counts.add(labels, trees.get(t), words.get(t));
    }
    return counts.rules();
  }

  private static int side(int label, boolean beforeHead) {
    return 2 * label + (beforeHead ? 0 : 1);
  }

  private static final class Counts {
    final int size;
    final int[] uses;
    final int[] onSide;
    final int[] withChildren;
    final int[][] siblings;
    final int[][] under;
    final Map<Integer, Counter<Integer>> lemmas = new TreeMap<>();
    int heads;

    Counts(int size) {
      this.size = size;
      uses = new int[size];
      onSide = new int[2 * size];
      withChildren = new int[size];
      siblings = new int[size][size];
      under = new int[size][size];
    }

    void add(LabelSet labels, ProjectiveTree tree, List<Word> words) {
      int[] ids = Arrays.stream(tree.labels()).mapToInt(labels::id).toArray();
      Map<Integer, List<Integer>> children = new HashMap<>();
      for (int word = 0; word < ids.length; word++) {
        ids[word] = tree.heads()[word] == Tree.ROOT ? -1 : ids[word];
        if (ids[word] >= 0) {
          uses[ids[word]]++;
          onSide[side(ids[word], word < tree.heads()[word])]++;
          children.computeIfAbsent(tree.heads()[word], unused -> new ArrayList<>()).add(ids[word]);
          lemmas
              .computeIfAbsent(ids[word], unused -> new Counter<>())
              .add(WordCoder.lemmaCode(words.get(word).morpheme()));
        }
      }
      children.forEach((head, own) -> addChildren(ids[head], own));
    }

    private void addChildren(int label, List<Integer> children) {
      heads++;
      for (int a = 0; a < children.size(); a++) {
        for (int b = 0; b < children.size(); b++) {
          siblings[children.get(a)][children.get(b)] += a == b ? 0 : 1;
        }
      }
      if (label >= 0) {
        withChildren[label]++;
        children.forEach(child -> under[label][child]++);
      }
    }

    TreeRules rules() {
      int arcs = IntStream.of(uses).sum();
      BitSet neverSiblings = new BitSet();
      BitSet neverUnder = new BitSet();
      for (int a = 0; a < size; a++) {
        boolean isLeaf = uses[a] >= MIN_LABEL_COUNT && withChildren[a] < LEAF_SHARE * uses[a];
        for (int b = 0; b < size; b++) {
          double together = (double) uses[a] * uses[b] / Math.max(1, heads);
          double most = MAX_SHARE * together;
          if (a == b) {
            most = Math.max(most, Math.min(MAX_REPEATED_SHARE * together, NEXT_TO_NEVER * arcs));
          }
          neverSiblings.set(a * size + b, together >= MIN_EXPECTED && siblings[a][b] <= most);
          neverUnder.set(
              a * size + b, isLeaf && under[a][b] <= Math.max(1, MAX_SHARE * withChildren[a]));
        }
      }
      Map<Integer, Set<Integer>> closed = new TreeMap<>();
      lemmas.forEach(
          (label, seen) -> {
            long once = seen.items().stream().filter(lemma -> seen.get(lemma) == 1).count();
            if (uses[label] >= MIN_LABEL_COUNT
                && seen.items().size() <= MOST_CLOSED_LEMMAS
                && once <= CLOSED_SHARE * uses[label]) {
              closed.put(label, new TreeSet<>(seen.items()));
            }
          });
      return new TreeRules(size, neverSiblings, neverUnder, neverOnSide(arcs), closed);
    }

    private BitSet neverOnSide(int arcs) {
      BitSet never = new BitSet();
      for (int side = 0; side < onSide.length; side++) {
        int all = uses[side / 2];
        never.set(
            side,
            (all >= MIN_LABEL_COUNT && onSide[side] <= MAX_SIDE_SHARE * all)
                || (all > 0 && all <= SLIP_SHARE * arcs));
      }
      return never;
    }
  }

  /** Says whether two neighbours may be joined in a direction with a label. */
  boolean allow(int direction, Node left, Node right, int label) {
    boolean beforeHead = direction == Transitions.LEFT;
    return !neverOnSide.get(side(label, beforeHead))
        && (beforeHead ? allow(right, left, label) : allow(left, right, label));
  }

  /** Says whether an arc with a label fits what its two ends have so far. */
  boolean allow(Node head, Node dependent, int label) {
    if (size == 0) {
      return true;
    }
    Set<Integer> closed = lemmas.get(label);
    return (closed == null || closed.contains(dependent.word.get(WordCode.Attribute.LEMMA)))
        && (head.label < 0 || !neverUnder.get(head.label * size + label))
        && hasNone(head, neverSiblings, label)
        && hasNone(dependent, neverUnder, label);
  }

  private boolean hasNone(Node node, BitSet pairs, int label) {
    // Only the latest few, so that a head of thousands of words costs no more than another.
    Node.Arc arc = node.dependents;
    for (int left = 32; arc != null && left > 0; arc = arc.sibling(), left--) {
      if (pairs.get(label * size + arc.label())) {
        return false;
      }
    }
    return true;
  }

  void write(SectionWriter out) {
    out.writeBoolean(size > 0);
    out.writeBytes(neverSiblings.toByteArray());
    out.writeBytes(neverUnder.toByteArray());
    out.writeBytes(neverOnSide.toByteArray());
    out.writeList(
        lemmas.entrySet(),
        label -> {
          out.writeCount(label.getKey());
          out.writeList(label.getValue(), out::writeInt);
        });
  }

  static TreeRules read(SectionReader in, LabelSet labels) {
    if (in.version() == 1) {
      return NONE;
    }
    int size = in.readBoolean() ? labels.size() : 0;
    if ((long) size * size > Integer.MAX_VALUE) {
      throw in.damaged("there are too many labels");
    }
    BitSet neverSiblings = BitSet.valueOf(in.readBytes());
    BitSet neverUnder = BitSet.valueOf(in.readBytes());
    BitSet neverOnSide = BitSet.valueOf(in.readBytes());
    Map<Integer, Set<Integer>> lemmas = new TreeMap<>();
    for (int left = in.readSize(); left > 0; left--) {
      lemmas.put(in.readCount(), new TreeSet<>(in.readList(in::readInt)));
    }
    return new TreeRules(size, neverSiblings, neverUnder, neverOnSide, lemmas);
  }
}
