package org.sarig.internal.transition.dependency;

import static org.sarig.internal.scoring.linear.Attributes.set;

import java.util.List;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.scoring.linear.Vocabulary;
import org.sarig.internal.scoring.linear.WordCode;

/**
 * Shows an arc configuration to its templates. L and R are the two words that the next arc would
 * join, so one set of templates serves every arc system.
 */
final class ArcFeatures {
  private enum Pair {
    DISTANCE,
    AGREE
  }

  private enum State {
    AGREENEXT,
    AGREENEXT2,
    AGREEBELOW,
    DEPTH,
    REMAINING,
    AGREEOPEN
  }

  private static final List<String> PARTS =
      List.of("", ".l", ".l2", ".r", ".r2", ".first", ".last");
  private static final int SUBTREE = PARTS.size();
  private static final int FEATURES = SUBTREE + 1;
  private static final int DEPENDENTS = FEATURES + 1;
  private static final int PER_NODE = DEPENDENTS + 1;
  private static final int L = 0;
  private static final int R = L + PER_NODE;
  private static final int PAIR = R + PER_NODE;
  private static final int L1 = PAIR + 1;
  private static final int L2 = L1 + 2;
  private static final int NEXT = L2 + 1;
  private static final int LOOKAHEAD = 3;
  private static final int OPEN = NEXT + LOOKAHEAD;
  private static final int STATE = OPEN + 1;

  /** For the sections action and label. */
  static final List<Vocabulary> VOCABULARIES = List.of(withSurroundings(ofPair()), ofPair());

  private final boolean readsDependents;
  private final int[][] sources = new int[STATE + 1][];
  private final int[] pair = new int[Pair.values().length];
  private final int[] state = new int[State.values().length];

  private static Vocabulary ofPair() {
    Vocabulary vocabulary = new Vocabulary();
    for (int node : new int[] {L, R}) {
      String name = node == L ? "L" : "R";
      for (int part = 0; part < PARTS.size(); part++) {
        vocabulary.add(name + PARTS.get(part), node + part, WordCode.Attribute.values());
      }
      vocabulary.add(name, node + SUBTREE, Node.Attribute.values());
      vocabulary
          .addList(name + ".feature", node + FEATURES)
          .addList(name + ".dependent", node + DEPENDENTS);
    }
    return vocabulary.add("", PAIR, Pair.values());
  }

  private static Vocabulary withSurroundings(Vocabulary vocabulary) {
    WordCode.Attribute[] word = WordCode.Attribute.values();
    vocabulary.add("L1", L1, word).add("L1", L1 + 1, Node.Attribute.values()).add("L2", L2, word);
    for (int i = 0; i < LOOKAHEAD; i++) {
      vocabulary.add("N" + (i + 1), NEXT + i, word);
    }
    return vocabulary.add("O", OPEN, word).add("", STATE, State.values());
  }

  ArcFeatures(boolean readsDependents) {
    this.readsDependents = readsDependents;
    sources[PAIR] = pair;
    sources[STATE] = state;
  }

  int[][] showPair(Node left, Node right) {
    show(L, left);
    show(R, right);
    int distance = left.position < 0 || right.position < 0 ? 0 : right.position - left.position;
    set(pair, Pair.DISTANCE, distance <= 5 ? distance : distance <= 8 ? 6 : distance <= 14 ? 7 : 8);
    set(pair, Pair.AGREE, left.word.agreement(right.word));
    return sources;
  }

  /**
   * Shows two nodes and what is around them; the words after them start at {@code next} in the
   * buffer.
   */
  int[][] show(ArcConfiguration c, Node left, Node right, int next) {
    Node below = left.belowOrNone();
    sources[L1] = below.word.values();
    sources[L1 + 1] = below.values;
    sources[L2] = below.belowOrNone().word.values();
    for (int i = 0; i < LOOKAHEAD; i++) {
      sources[NEXT + i] = c.buffered(next + i).values();
    }
    set(state, State.AGREENEXT, right.word.agreement(c.buffered(next)));
    set(state, State.AGREENEXT2, right.word.agreement(c.buffered(next + 1)));
    set(state, State.AGREEBELOW, below.word.agreement(right.word));
    set(state, State.DEPTH, depth(c));
    set(state, State.REMAINING, remaining(c));
    WordCode open = nextOpen(c, next);
    sources[OPEN] = open.values();
    set(state, State.AGREEOPEN, right.word.agreement(open));
    return showPair(left, right);
  }

  /** Hashes all that {@link #show} would show. */
  static long view(ArcConfiguration c, Node left, Node right, int next) {
    Node below = left.belowOrNone();
    long hash = Hashing.extend(left.signature, right.signature);
    hash = Hashing.extend(hash, below.signature);
    hash = Hashing.extend(hash, below.belowOrNone().word.identity());
    for (int i = 0; i < LOOKAHEAD; i++) {
      hash = Hashing.extend(hash, c.buffered(next + i).identity());
    }
    hash = Hashing.extend(hash, nextOpen(c, next).identity());
    return Hashing.extend(hash, 16 * (8 * remaining(c) + depth(c)));
  }

  private static WordCode nextOpen(ArcConfiguration c, int next) {
    return next < c.buffered() ? c.buffer[c.start + next].nextOpen() : WordCode.NONE;
  }

  private static int depth(ArcConfiguration c) {
    return Math.min(c.depth, 5);
  }

  private static int remaining(ArcConfiguration c) {
    return c.buffered() == 0
        ? -1
        : Math.min(4, 32 - Integer.numberOfLeadingZeros(c.buffer[c.start].remaining()));
  }

  private void show(int at, Node node) {
    sources[at] = node.word.values();
    sources[at + 1] = node.left.values();
    sources[at + 2] = node.secondLeft.values();
    sources[at + 3] = node.right.values();
    sources[at + 4] = node.secondRight.values();
    sources[at + 5] = node.first.values();
    sources[at + 6] = node.last.values();
    sources[at + SUBTREE] = node.values;
    sources[at + FEATURES] = node.word.eachFeature();
    if (readsDependents) {
      sources[at + DEPENDENTS] = dependents(node);
    }
  }

  private static int[] dependents(Node node) {
    int count = 0;
    for (Node.Arc arc = node.dependents; arc != null; arc = arc.sibling()) {
      count++;
    }
    int[] codes = new int[count];
    for (Node.Arc arc = node.dependents; arc != null; arc = arc.sibling()) {
      codes[--count] = arc.code();
    }
    return codes;
  }
}
