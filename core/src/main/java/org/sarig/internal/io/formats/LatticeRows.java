package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.Lattices;
import org.sarig.internal.lattice.TokenLattice;

/**
 * Collects and checks the rows of one token in a lattice file. The file numbers nodes through the
 * sentence; the token's own lattice numbers them from 0, without holes.
 */
final class LatticeRows {
  static final int MAX_ARCS = 10_000;

  /** The decoder lists each token's paths, so a few rows can stand for a great deal of work. */
  static final int MAX_SENTENCE_WORDS = 1_000_000;

  private final Row first;
  private final int token;
  private final List<LatticeArc> arcs = new ArrayList<>();
  private int start = Integer.MAX_VALUE;
  private int end;
  private long wordsOfPaths;

  /**
   * Starts a token.
   *
   * @param first the row that errors name
   * @param previous the token before it in the sentence, if any
   */
  LatticeRows(Row first, @Nullable LatticeRows previous) {
    this.first = first;
    this.token = previous == null ? 1 : previous.token + 1;
    this.wordsOfPaths = previous == null ? 0 : previous.wordsOfPaths;
  }

  /** Adds a row that begins FROM, TO, FORM, LEMMA, CPOS, POS, FEATS, and returns its index. */
  int add(Row row, String misc) {
    int from = row.number(0, "FROM");
    int to = row.number(1, "TO");
    if (to <= from) {
      throw row.error(
          "the arc from node "
              + from
              + " to node "
              + to
              + " does not lead to a higher node; a lattice cannot have a cycle");
    }
    if (arcs.size() == MAX_ARCS) {
      throw row.error("token " + token + " has more than " + MAX_ARCS + " arcs");
    }
    String source = Misc.value(misc, Misc.SOURCE);
    arcs.add(
        new LatticeArc(
            from, to, row.morpheme(2), source == null ? "" : source, Misc.probability(misc)));
    start = Math.min(start, from);
    end = Math.max(end, to);
    return arcs.size() - 1;
  }

  /** The token's last node, as the file numbers it. */
  int end() {
    return end;
  }

  /** Checks that the token starts at the node where the one before it ends. */
  void requireStart(int node) {
    if (arcs.isEmpty()) {
      throw first.error("the lattice has a gap: token " + token + " has no arcs");
    }
    if (start != node) {
      String fault = start > node ? "a gap" : "an overlap";
      throw first.error(
          "the lattice has "
              + fault
              + ": token "
              + token
              + " starts at node "
              + start
              + ", not at node "
              + node);
    }
  }

  TokenLattice lattice() {
    int[] nodes = new int[2 * arcs.size()];
    for (int i = 0; i < arcs.size(); i++) {
      nodes[2 * i] = arcs.get(i).from();
      nodes[2 * i + 1] = arcs.get(i).to();
    }
    nodes = Arrays.stream(nodes).sorted().distinct().toArray();
    List<LatticeArc> local = new ArrayList<>();
    for (LatticeArc arc : arcs) {
      int from = Arrays.binarySearch(nodes, arc.from());
      int to = Arrays.binarySearch(nodes, arc.to());
      local.add(new LatticeArc(from, to, arc.morpheme(), arc.source(), arc.probability()));
    }
    checkPaths(local, nodes.length);
    return new TokenLattice(local, nodes.length - 1);
  }

  /** Gives a token the words of the listed arcs, if they are a whole path of its lattice. */
  static Token choose(Token token, TokenLattice lattice, List<Integer> indexes) {
    List<Integer> path = new ArrayList<>(indexes);
    path.sort(Comparator.comparingInt(index -> lattice.arcs().get(index).from()));
    List<Word> words = new ArrayList<>();
    int node = 0;
    for (int index : path) {
      LatticeArc arc = lattice.arcs().get(index);
      node = arc.from() == node ? arc.to() : -1;
      words.add(new Word(arc.morpheme(), Word.NO_HEAD, "", "", "", arc.probability()));
    }
    return node == lattice.last()
        ? token.withLattice(lattice.withChosen(path)).withWords(words)
        : token.withLattice(lattice);
  }

  private void checkPaths(List<LatticeArc> local, int nodes) {
    List<LatticeArc> ordered = new ArrayList<>(local);
    ordered.sort(Comparator.comparingInt(LatticeArc::from));
    int[] paths = new int[nodes];
    int[] longest = new int[nodes];
    long[] words = new long[nodes];
    paths[0] = 1;
    for (LatticeArc arc : ordered) {
      paths[arc.to()] = Math.min(paths[arc.to()] + paths[arc.from()], Lattices.MAX_READINGS + 1);
      words[arc.to()] += words[arc.from()] + paths[arc.from()];
      longest[arc.to()] = Math.max(longest[arc.to()], longest[arc.from()] + 1);
    }
    if (paths[nodes - 1] == 0) {
      throw first.error(
          "the lattice has a gap: no path of token "
              + token
              + " leads from node "
              + start
              + " to node "
              + end);
    }
    if (paths[nodes - 1] > Lattices.MAX_READINGS) {
      throw first.error("token " + token + " has more than " + Lattices.MAX_READINGS + " paths");
    }
    if (longest[nodes - 1] > Lattices.MAX_WORDS) {
      throw first.error(
          "token " + token + " has a path of more than " + Lattices.MAX_WORDS + " words");
    }
    wordsOfPaths += words[nodes - 1];
    if (wordsOfPaths > MAX_SENTENCE_WORDS) {
      throw first.error(
          "the paths of this sentence's tokens hold more than " + MAX_SENTENCE_WORDS + " words");
    }
  }
}
