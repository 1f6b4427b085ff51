/**
 * What a token can mean. A {@link org.sarig.internal.lattice.Reading} is one way to read it as
 * words, with the evidence for it, and a lattice holds all of its readings as a graph.
 */
package org.sarig.internal.lattice;
