package org.sarig.internal.transition.disambiguation;

import org.jspecify.annotations.Nullable;
import org.sarig.internal.scoring.linear.WordCode;

/**
 * The papers' configuration (L, n, i, M). The node n is named by a reading and a number of its
 * words: readings that start alike pass through the same nodes, and the best of them stands for
 * all.
 */
public final class MorphConfiguration {
  /** The readings chosen for the tokens that are done, the last one first. */
  record Chosen(int token, int reading, CodedReading coded, @Nullable Chosen previous) {}

  static final MorphConfiguration INITIAL =
      new MorphConfiguration(
          0, 0, 0, null, WordCode.NONE, WordCode.NONE, WordCode.NONE, WordCode.NONE, 0);

  final int token;
  final int reading;

  /** How many words of the current token are chosen. */
  final int depth;

  final @Nullable Chosen chosen;
  final WordCode last;
  final WordCode secondLast;
  final WordCode thirdLast;
  final WordCode lastOpenClass;
  final int steps;

  MorphConfiguration(
      int token,
      int reading,
      int depth,
      @Nullable Chosen chosen,
      WordCode last,
      WordCode secondLast,
      WordCode thirdLast,
      WordCode lastOpenClass,
      int steps) {
    this.token = token;
    this.reading = reading;
    this.depth = depth;
    this.chosen = chosen;
    this.last = last;
    this.secondLast = secondLast;
    this.thirdLast = thirdLast;
    this.lastOpenClass = lastOpenClass;
    this.steps = steps;
  }

  /** Returns the index of the current token. */
  public int token() {
    return token;
  }

  /** Returns how many words of the current token are chosen. */
  public int depth() {
    return depth;
  }

  int[] chosen() {
    int[] readings = new int[token];
    for (Chosen done = chosen; done != null; done = done.previous) {
      readings[done.token] = done.reading;
    }
    return readings;
  }

  /** Returns the analyzer's index of the chosen reading of each token that is done. */
  public int[] readings(SentenceLattice lattice) {
    int[] readings = chosen();
    for (int t = 0; t < readings.length; t++) {
      readings[t] = lattice.analyzerIndex(t, readings[t]);
    }
    return readings;
  }
}
