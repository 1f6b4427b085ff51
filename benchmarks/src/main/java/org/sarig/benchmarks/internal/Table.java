package org.sarig.benchmarks.internal;

import java.util.Locale;

/** A table in Markdown, ready to paste into the docs. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... titles) {
    row(titles);
    text.append("|---".repeat(titles.length)).append("|\n");
  }

  static Table ofTargets() {
    return new Table("Measure", "Result", "Target", "Met");
  }

  static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  void row(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  void atLeast(String measure, double result, double target) {
    target(measure, number(result, 2), "at least " + target, result >= target);
  }

  void atMost(String measure, double result, double target) {
    target(measure, number(result, 2), "at most " + target, result <= target);
  }

  void target(String measure, String result, String target, boolean met) {
    row(measure, result, target, met ? "yes" : "NO");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
