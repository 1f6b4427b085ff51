package org.sarig.internal.transition.disambiguation;

/** How the disambiguator makes up for paths of different lengths. */
public enum Padding {
  /** A transition with features of its own ends each token whose paths differ in length. */
  ENDTOKEN,

  /** Short paths take idle transitions at the sentence's end (Zhu et al. 2013). */
  IDLE,

  NONE
}
