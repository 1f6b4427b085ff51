package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.ForeignReadings;
import org.sarig.internal.base.Counter;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.transition.dependency.Tree;

/** Puts a treebank into the spelling that the analyzer works in, and counts its faults. */
final class TreebankCleaner {
  /** Where a word's other tags predict its XPOS this well, the exceptions are taken for slips. */
  private static final double REDUNDANT_XPOS = 0.97;

  private TreebankCleaner() {}

  static List<Sentence> normalize(List<Sentence> sentences, Set<String> droppedFeatures) {
    return map(sentences, word -> normalize(word, droppedFeatures));
  }

  static Morpheme normalize(Morpheme word, Set<String> droppedFeatures) {
    return ForeignReadings.normalize(List.of(word))
        .get(0)
        .withFeatures(Features.filter(word.features(), name -> !droppedFeatures.contains(name)));
  }

  /**
   * Where XPOS only repeats the other tags, makes it do so always: each slip would be a new
   * reading.
   */
  static List<Sentence> regularizeXpos(List<Sentence> sentences) {
    Map<List<String>, Counter<String>> seen = new HashMap<>();
    for (Sentence sentence : sentences) {
      for (Word word : sentence.words()) {
        Morpheme tags = word.morpheme();
        seen.computeIfAbsent(List.of(tags.upos(), tags.features()), unused -> new Counter<>())
            .add(tags.xpos());
      }
    }
    int regular = seen.values().stream().mapToInt(xpos -> xpos.get(xpos.top())).sum();
    if (regular < REDUNDANT_XPOS * seen.values().stream().mapToInt(Counter::total).sum()) {
      return sentences;
    }
    return map(
        sentences,
        word -> {
          String xpos =
              Objects.requireNonNull(seen.get(List.of(word.upos(), word.features()))).top();
          return new Morpheme(word.form(), word.lemma(), word.upos(), xpos, word.features());
        });
  }

  static List<Sentence> map(List<Sentence> sentences, UnaryOperator<Morpheme> change) {
    List<Sentence> changed = new ArrayList<>();
    for (Sentence sentence : sentences) {
      List<Token> tokens = new ArrayList<>();
      for (Token token : sentence.tokens()) {
        tokens.add(
            token.withWords(
                token.words().stream()
                    .map(
                        word ->
                            new Word(change.apply(word.morpheme()), word.head(), word.relation()))
                    .toList()));
      }
      changed.add(sentence.withTokens(tokens));
    }
    return changed;
  }

  /** Names what keeps a sentence's tree from being learned from, or returns null. */
  static @Nullable String treeFault(Sentence sentence) {
    List<Word> words = sentence.words();
    String fault = Tree.of(words).fault();
    if (fault == null
        && words.stream()
            .anyMatch(word -> word.head() != 0 && word.relation().equalsIgnoreCase("root"))) {
      return "the root's label below the root";
    }
    return fault;
  }

  static void reportFaults(
      List<Sentence> sentences, boolean needsTrees, TrainingListener listener) {
    Counter<String> faults = new Counter<>();
    if (needsTrees) {
      sentences.stream()
          .map(TreebankCleaner::treeFault)
          .filter(Objects::nonNull)
          .forEach(faults::add);
    }
    for (String fault : faults.ranked()) {
      listener.message(
          faults.get(fault)
              + " of "
              + sentences.size()
              + " sentences have "
              + fault
              + ": only their morphology is used");
    }
    long placeholders =
        sentences.stream()
            .filter(s -> s.tokens().stream().anyMatch(Token::hasPlaceholderWord))
            .count();
    if (placeholders > 0) {
      listener.message(
          placeholders
              + " of "
              + sentences.size()
              + " sentences have underscores for a word: the analyzer passes over those tokens");
    }
  }
}
