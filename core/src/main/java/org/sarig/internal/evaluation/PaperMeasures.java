package org.sarig.internal.evaluation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.lattice.Morpheme;

/**
 * The measures of More and Tsarfaty, for passages with the same sentences and tokens. They compare
 * multisets and need no alignment: a morpheme counts inside its token, and an arc is named by the
 * forms at its ends.
 */
final class PaperMeasures {
  private record Arc(@Nullable String head, String dependent, String relation) {}

  private final Passage gold;
  private final Passage system;

  PaperMeasures(Passage gold, Passage system) {
    this.gold = gold;
    this.system = system;
  }

  Map<String, Tally> tallies() {
    Map<String, Tally> tallies = new LinkedHashMap<>();
    tallies.put("Seg", morphemes(Agreement::form));
    tallies.put("MD-POS", morphemes(Agreement::formAndTag));
    tallies.put("MD-Full", morphemes(Agreement::formTagAndFeatures));
    tallies.putAll(arcs());
    tallies.put("Token-Seg", tokens(Agreement::form));
    tallies.put("Token-POS", tokens(Agreement::formAndTag));
    tallies.put("Token-Full", tokens(Agreement::formTagAndFeatures));
    tallies.put("Token-Tags", tokens(Agreement::tagAndFeatures));
    tallies.put("Token-Lemmas", lemmas());
    return tallies;
  }

  /** These two need only the same number of sentences. */
  Map<String, Tally> arcs() {
    Map<String, Tally> tallies = new LinkedHashMap<>();
    tallies.put("Dep-U", countArcs(word -> ""));
    tallies.put("Dep-L", countArcs(word -> word.word.relation()));
    return tallies;
  }

  /** Counts the sentences and the tokens that got too many words, or too few. */
  Map<String, Long> lengthErrors() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("Overshoot-Sentences", longer(system.wordsBySentence, gold.wordsBySentence));
    counts.put("Undershoot-Sentences", longer(gold.wordsBySentence, system.wordsBySentence));
    counts.put("Overshoot-Tokens", longer(system.wordsByToken, gold.wordsByToken));
    counts.put("Undershoot-Tokens", longer(gold.wordsByToken, system.wordsByToken));
    return counts;
  }

  private static long longer(List<List<ScoredWord>> these, List<List<ScoredWord>> those) {
    long count = 0;
    for (int i = 0; i < these.size(); i++) {
      count += these.get(i).size() > those.get(i).size() ? 1 : 0;
    }
    return count;
  }

  private Tally morphemes(BiPredicate<Morpheme, Morpheme> agree) {
    long correct = 0;
    for (int token = 0; token < gold.wordsByToken.size(); token++) {
      correct += overlap(gold.wordsByToken.get(token), system.wordsByToken.get(token), agree);
    }
    return new Tally(correct, gold.words.size(), system.words.size());
  }

  private static int overlap(
      List<ScoredWord> expected, List<ScoredWord> found, BiPredicate<Morpheme, Morpheme> agree) {
    boolean[] used = new boolean[found.size()];
    int overlap = 0;
    for (ScoredWord word : expected) {
      for (int i = 0; i < used.length; i++) {
        if (!used[i] && agree.test(word.morpheme, found.get(i).morpheme)) {
          used[i] = true;
          overlap++;
          break;
        }
      }
    }
    return overlap;
  }

  private Tally tokens(BiPredicate<Morpheme, Morpheme> agree) {
    int tokens = gold.wordsByToken.size();
    long correct = 0;
    for (int token = 0; token < tokens; token++) {
      List<ScoredWord> expected = gold.wordsByToken.get(token);
      List<ScoredWord> found = system.wordsByToken.get(token);
      boolean same = expected.size() == found.size();
      for (int i = 0; same && i < expected.size(); i++) {
        same = agree.test(expected.get(i).morpheme, found.get(i).morpheme);
      }
      correct += same ? 1 : 0;
    }
    return new Tally(correct, tokens, tokens);
  }

  /** Compares a token's lemmas; only the first, where the gold has one for several words. */
  private Tally lemmas() {
    int tokens = gold.wordsByToken.size();
    long correct = 0;
    for (int token = 0; token < tokens; token++) {
      List<String> expected = lemmas(gold.wordsByToken.get(token));
      List<String> found = lemmas(system.wordsByToken.get(token));
      if (expected.size() == 1 && gold.wordsByToken.get(token).size() > 1) {
        found = found.stream().limit(1).toList();
      }
      correct += expected.isEmpty() || expected.equals(found) ? 1 : 0;
    }
    return new Tally(correct, tokens, tokens);
  }

  private static List<String> lemmas(List<ScoredWord> words) {
    return words.stream()
        .map(word -> word.morpheme.lemma())
        .filter(lemma -> !lemma.isEmpty() && !lemma.equals("_"))
        .toList();
  }

  private Tally countArcs(Function<ScoredWord, String> label) {
    long correct = 0;
    for (int sentence = 0; sentence < gold.wordsBySentence.size(); sentence++) {
      Map<Arc, Integer> unmatched = new HashMap<>();
      for (ScoredWord word : gold.wordsBySentence.get(sentence)) {
        unmatched.merge(arc(word, label), 1, Integer::sum);
      }
      for (ScoredWord word : system.wordsBySentence.get(sentence)) {
        correct += unmatched.merge(arc(word, label), -1, Integer::sum) >= 0 ? 1 : 0;
      }
    }
    return new Tally(correct, gold.words.size(), system.words.size());
  }

  private static Arc arc(ScoredWord word, Function<ScoredWord, String> label) {
    String head = word.head == null ? null : word.head.morpheme.form();
    return new Arc(head, word.morpheme.form(), label.apply(word));
  }
}
