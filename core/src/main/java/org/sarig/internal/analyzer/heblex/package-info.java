/**
 * HEBLEX, the analyzer of More and Tsarfaty (2016), for those who own the BGU lexicon. It reads
 * that lexicon's two files, and gives lattices in the SPMRL scheme.
 */
package org.sarig.internal.analyzer.heblex;
