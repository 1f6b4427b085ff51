package org.sarig.internal.evaluation;

/** The counts behind one measure. Where it is an accuracy, both totals are the same. */
public record Tally(long correct, long gold, long system) {
  Tally plus(Tally other) {
    return new Tally(correct + other.correct, gold + other.gold, system + other.system);
  }

  public double precision() {
    return percent(correct, system);
  }

  public double recall() {
    return percent(correct, gold);
  }

  public double f1() {
    return percent(2 * correct, gold + system);
  }

  private static double percent(long part, long whole) {
    return whole == 0 ? 0 : 100.0 * part / whole;
  }
}
