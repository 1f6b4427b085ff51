/** The transition system that chooses a reading for each token (More and Tsarfaty 2016). */
package org.sarig.internal.transition.disambiguation;
