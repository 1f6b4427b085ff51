/**
 * Makes a model from a treebank: cleaning, jackknifing, the perceptron, and checkpoints. Dev is
 * scored through the engine that users run.
 */
package org.sarig.internal.training;
