package org.sarig.internal.lattice;

import java.util.List;

/**
 * One path through a token's lattice: prefix words, a host, and suffix words.
 *
 * @param host the index of the host among the words
 */
public record Reading(List<Morpheme> words, int host, Evidence evidence) {
  /** A distance below this means that only lemmas differ. */
  public static final double SAME_TAGS = 0.09;

  private static final double LEMMA_COST = 0.01;
  private static final double FEATURE_COST = 0.1;
  private static final double TAG_COST = 1;
  private static final double FORM_COST = 1.5;

  public Reading {
    words = List.copyOf(words);
  }

  public Morpheme hostWord() {
    return words.get(host);
  }

  /** Measures how wrong this reading is if the given words are right; 0 if they are the same. */
  public double distanceTo(List<Morpheme> other) {
    if (other.size() == words.size()) {
      double distance = 0;
      for (int i = 0; i < words.size(); i++) {
        distance += distance(words.get(i), other.get(i));
      }
      return distance;
    }
    double distance = 2 * FORM_COST * Math.abs(other.size() - words.size());
    for (Morpheme word : other) {
      double least = Double.MAX_VALUE;
      for (Morpheme own : words) {
        least = Math.min(least, distance(own, word));
      }
      distance += least;
    }
    return distance;
  }

  private static double distance(Morpheme a, Morpheme b) {
    return (a.form().equals(b.form()) ? 0 : FORM_COST)
        + (a.upos().equals(b.upos()) ? 0 : TAG_COST)
        + (a.xpos().equals(b.xpos()) ? 0 : FEATURE_COST)
        + (a.lemma().equals(b.lemma()) ? 0 : LEMMA_COST)
        + FEATURE_COST * Features.difference(a.features(), b.features());
  }
}
