/**
 * Lists the readings of a token, from what a treebank, a lexicon and the user know, and by
 * guessing. It is learned, and knows no language.
 */
package org.sarig.internal.analyzer;
