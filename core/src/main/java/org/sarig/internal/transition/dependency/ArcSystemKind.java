package org.sarig.internal.transition.dependency;

/** The arc systems of More et al. (2019). None has an artificial root. */
public enum ArcSystemKind {
  /** Joins the two top words of the stack, bottom up (Nivre 2004). */
  STANDARD,

  /**
   * Joins the stack's top and the buffer's first word; what is left without a head joins the root.
   */
  EAGER,

  /** Arc-eager with the constraints of Zhang and Nivre (2011), which always end in one tree. */
  ZEAGER
}
