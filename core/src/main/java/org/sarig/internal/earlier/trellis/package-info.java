/**
 * Exact inference over a sentence of lattices, for the CRF and the HMM: best paths and posteriors.
 */
package org.sarig.internal.earlier.trellis;
