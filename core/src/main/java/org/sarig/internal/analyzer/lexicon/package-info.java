/**
 * Word lists: those that a model is trained with, compiled to an automaton, and those that a user
 * adds.
 */
package org.sarig.internal.analyzer.lexicon;
