package org.sarig.internal.transition.disambiguation;

/** What one transition of the disambiguator chooses. */
public enum Unit {
  /** One arc of the lattice. */
  MORPHEME,

  /** A whole path through a token's lattice: the papers' word-based system. */
  WORD
}
