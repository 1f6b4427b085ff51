package org.sarig.internal.lattice;

/**
 * A candidate word between two nodes of its token's lattice.
 *
 * @param source who proposed it, such as "treebank", "lexicon" or "guess"; may be empty
 * @param probability the arc's posterior, or NaN where the model gives none
 */
public record LatticeArc(int from, int to, Morpheme morpheme, String source, double probability) {
  public LatticeArc(int from, int to, Morpheme morpheme, String source) {
    this(from, to, morpheme, source, Double.NaN);
  }
}
