package org.sarig.internal.scoring.linear;

/** Takes the features of a transition: pairs of a key and an outcome, each with an amount. */
public interface FeatureSink {
  void add(int[] keys, int count, int outcome, float amount);
}
