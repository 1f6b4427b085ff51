package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.sarig.internal.base.Counter;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.scoring.linear.WordCoder;

/**
 * Fills in features that only a part of a treebank marks, as when its documents were annotated
 * under different versions of the guidelines.
 *
 * <p>A feature that depends on the sentence comes and goes at random among a word's occurrences.
 * One that depends on the document comes in long runs. Where a function word has a feature in such
 * runs, and always with the same value, all its occurrences get it.
 */
final class FeatureCompletion {
  private static final int MIN_OCCURRENCES = 8;
  private static final double MIN_SHARE = 0.1;

  /** Runs count as long if they end less than this share as often as chance would have it. */
  private static final double MAX_CHANGES = 0.55f;

  private FeatureCompletion() {}

  static UnaryOperator<Morpheme> learn(List<Sentence> sentences, Set<String> features) {
    Map<Morpheme, List<List<String>>> occurrences = new HashMap<>();
    for (Sentence sentence : sentences) {
      for (Word word : sentence.words()) {
        occurrences
            .computeIfAbsent(word.morpheme().withFeatures(""), unused -> new ArrayList<>())
            .add(Features.split(word.morpheme().features()));
      }
    }
    Map<Morpheme, List<String>> omitted = new HashMap<>();
    WordCoder classes = WordCoder.learn(sentences);
    // A content word comes in runs of one phrase, so its features look like the document's.
    occurrences.keySet().removeIf(word -> classes.isOpenClass(word.upos()));
    occurrences.forEach((word, seen) -> omitted.put(word, omitted(seen, features)));
    return word -> {
      List<String> pairs = Features.split(word.features());
      List<String> missing =
          new ArrayList<>(omitted.getOrDefault(word.withFeatures(""), List.of()));
      missing.removeAll(pairs);
      return pairs.addAll(missing) ? word.withFeatures(Features.join(pairs)) : word;
    };
  }

  private static List<String> omitted(List<List<String>> occurrences, Set<String> wanted) {
    Counter<String> pairs = new Counter<>();
    Counter<String> names = new Counter<>();
    for (List<String> features : occurrences) {
      features.forEach(pairs::add);
      features.forEach(pair -> names.add(Features.name(pair)));
    }
    List<String> omitted = new ArrayList<>();
    for (String pair : pairs.items()) {
      double share = (double) pairs.get(pair) / occurrences.size();
      int changes = 0;
      for (int i = 1; i < occurrences.size(); i++) {
        changes +=
            occurrences.get(i).contains(pair) == occurrences.get(i - 1).contains(pair) ? 0 : 1;
      }
      double byChance = 2 * share * (1 - share) * occurrences.size();
      if ((wanted.contains(pair) || wanted.contains(Features.name(pair)))
          && pairs.get(pair) >= MIN_OCCURRENCES
          && pairs.get(pair) == names.get(Features.name(pair))
          && share >= MIN_SHARE
          && changes < MAX_CHANGES * byChance) {
        omitted.add(pair);
      }
    }
    return omitted;
  }
}
