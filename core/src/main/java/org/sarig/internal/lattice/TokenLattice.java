package org.sarig.internal.lattice;

import java.util.List;

/**
 * The readings of one token, as the paths from node 0 to node {@code last}. Nodes are numbered
 * within the token, and every arc leads to a higher node. Arcs that lie on no whole path, as after
 * pruning, are allowed and ignored.
 *
 * @param chosen the indexes in {@code arcs} of the chosen path, in order; empty before decoding
 */
public record TokenLattice(List<LatticeArc> arcs, int last, List<Integer> chosen) {
  public TokenLattice {
    arcs = List.copyOf(arcs);
    chosen = List.copyOf(chosen);
  }

  public TokenLattice(List<LatticeArc> arcs, int last) {
    this(arcs, last, List.of());
  }

  public TokenLattice withChosen(List<Integer> path) {
    return new TokenLattice(arcs, last, path);
  }
}
