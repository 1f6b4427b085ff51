/** The one mapping between a CAS and sentences, tokens, lattices and trees. */
package org.sarig.uima.internal.cas;
