package org.sarig.internal.training;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** What a method of training made, with its scores on dev. */
public record Trained<T>(T result, Map<String, Double> scores) {
  /** Formats some of the scores for a line of progress. */
  public String describe(List<String> measures) {
    return describe(scores, measures);
  }

  static String describe(Map<String, Double> scores, List<String> measures) {
    return measures.stream()
        .filter(scores::containsKey)
        .map(name -> String.format(Locale.ROOT, "%s %.2f", name, scores.get(name)))
        .collect(Collectors.joining("  "));
  }

  /** Sums the scores that decide between two choices of a few weights. */
  double merit() {
    return scores.getOrDefault("MD-Full", 0.0) + scores.getOrDefault("LAS", 0.0);
  }
}
