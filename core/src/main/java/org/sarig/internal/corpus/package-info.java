/**
 * What flows from readers through decoders to writers: immutable sentences, tokens, words and
 * trees.
 */
package org.sarig.internal.corpus;
