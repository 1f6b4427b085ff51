/** The phrase-structure parser of Tsarfaty (2006). */
package org.sarig.internal.earlier.pcfg;
