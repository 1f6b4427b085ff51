/** The lattice CRF of Smith, Smith and Tromble (2005). */
package org.sarig.internal.earlier.crf;
