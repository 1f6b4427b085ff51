package org.sarig.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sarig.SarigException;

/** Turns readings into a lattice, and a lattice back into its readings. */
public final class Lattices {
  /** The most readings that one token may have. Real analyzers stay under a few hundred. */
  public static final int MAX_READINGS = 10_000;

  /** The most words that one reading may have. */
  public static final int MAX_WORDS = 100;

  private static final int END = -1;

  private Lattices() {}

  /**
   * Builds the lattice whose paths are exactly the given readings. Readings that start with the
   * same words share those arcs; such an arc takes the source of the first of them.
   */
  public static TokenLattice of(List<List<Morpheme>> readings, List<String> sources) {
    return of(readings, sources, new ArrayList<>());
  }

  /** Builds the lattice, and adds each reading's arcs in it to {@code paths}. */
  public static TokenLattice of(
      List<List<Morpheme>> readings, List<String> sources, List<List<Integer>> paths) {
    List<LatticeArc> arcs = new ArrayList<>();
    List<int[]> made = new ArrayList<>();
    int nodes = 1;
    for (int r = 0; r < readings.size(); r++) {
      List<Morpheme> words = readings.get(r);
      int[] path = new int[words.size()];
      for (int w = 0, node = 0; w < path.length; node = arcs.get(path[w++]).to()) {
        boolean last = w == path.length - 1;
        path[w] = find(arcs, node, words.get(w), last);
        if (path[w] == arcs.size()) {
          arcs.add(new LatticeArc(node, last ? END : nodes++, words.get(w), sources.get(r)));
        }
      }
      made.add(path);
    }
    // Files list arcs by their start. With that order here, a lattice that is read back is equal.
    int[] places = new int[arcs.size()];
    List<LatticeArc> sorted = new ArrayList<>(arcs.size());
    for (int node = 0; node < nodes; node++) {
      for (int a = 0; a < places.length; a++) {
        LatticeArc arc = arcs.get(a);
        if (arc.from() == node) {
          places[a] = sorted.size();
          sorted.add(
              arc.to() == END ? new LatticeArc(node, nodes, arc.morpheme(), arc.source()) : arc);
        }
      }
    }
    for (int[] path : made) {
      Integer[] placed = new Integer[path.length];
      Arrays.setAll(placed, w -> places[path[w]]);
      paths.add(List.of(placed));
    }
    return new TokenLattice(sorted, nodes);
  }

  /** A token has few arcs, and scanning them is quicker than hashing their words. */
  private static int find(List<LatticeArc> arcs, int from, Morpheme word, boolean last) {
    for (int a = 0; a < arcs.size(); a++) {
      LatticeArc arc = arcs.get(a);
      if (arc.from() == from && (arc.to() == END) == last && arc.morpheme().equals(word)) {
        return a;
      }
    }
    return arcs.size();
  }

  /** Lists every reading, as the indexes of its arcs from the first node to the last. */
  public static List<List<Integer>> readings(TokenLattice lattice) {
    Map<Integer, List<Integer>> outgoing = liveArcs(lattice);
    if (!outgoing.containsKey(0)) {
      throw new SarigException("the lattice has no path from its first node to its last");
    }
    List<List<Integer>> paths = new ArrayList<>();
    extend(lattice, outgoing, 0, new ArrayList<>(), paths);
    return paths;
  }

  public static List<Morpheme> words(TokenLattice lattice, List<Integer> path) {
    List<Morpheme> words = new ArrayList<>(path.size());
    for (int arc : path) {
      words.add(lattice.arcs().get(arc).morpheme());
    }
    return words;
  }

  /** Groups by their start the arcs that lead on to the last node, so no search is wasted. */
  private static Map<Integer, List<Integer>> liveArcs(TokenLattice lattice) {
    List<LatticeArc> arcs = lattice.arcs();
    List<Integer> order = new ArrayList<>(arcs.size());
    for (int i = 0; i < arcs.size(); i++) {
      order.add(i);
    }
    order.sort((a, b) -> Integer.compare(arcs.get(b).from(), arcs.get(a).from()));
    Map<Integer, List<Integer>> outgoing = new HashMap<>();
    for (int index : order) {
      LatticeArc arc = arcs.get(index);
      if (arc.to() <= arc.from()) {
        throw new SarigException(
            "the lattice's arc from node " + arc.from() + " to " + arc.to() + " leads backwards");
      }
      if (arc.to() == lattice.last() || outgoing.containsKey(arc.to())) {
        outgoing.computeIfAbsent(arc.from(), node -> new ArrayList<>()).add(index);
      }
    }
    return outgoing;
  }

  private static void extend(
      TokenLattice lattice,
      Map<Integer, List<Integer>> outgoing,
      int node,
      List<Integer> path,
      List<List<Integer>> paths) {
    if (node == lattice.last()) {
      if (paths.size() == MAX_READINGS) {
        throw new SarigException(
            "the lattice has more than " + MAX_READINGS + " paths for one token");
      }
      paths.add(List.copyOf(path));
      return;
    }
    if (path.size() == MAX_WORDS) {
      throw new SarigException("the lattice has more than " + MAX_WORDS + " words in one token");
    }
    for (int index : outgoing.getOrDefault(node, List.of())) {
      path.add(index);
      extend(lattice, outgoing, lattice.arcs().get(index).to(), path, paths);
      path.remove(path.size() - 1);
    }
  }
}
