package org.sarig.internal.evaluation;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.sarig.internal.text.Span;

/** The measures of the CoNLL 2018 shared task, which allow for different tokenizations. */
final class SharedTaskMeasures {
  private static final Set<String> CONTENT_RELATIONS =
      Agreement.setOf(
          "nsubj obj iobj csubj ccomp xcomp obl vocative expl dislocated advcl advmod discourse"
              + " nmod appos nummod acl amod conj fixed flat compound list parataxis orphan"
              + " goeswith reparandum root dep");
  private static final Set<String> FUNCTION_RELATIONS =
      Agreement.setOf("aux cop mark det clf case cc");

  private final Passage gold;
  private final Passage system;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  private SharedTaskMeasures(Passage gold, Passage system) {
    this.gold = gold;
    this.system = system;
  }

  static Map<String, Tally> of(Passage gold, Passage system) {
    Alignment.align(gold, system);
    return new SharedTaskMeasures(gold, system).count();
  }

  private Map<String, Tally> count() {
    countSpans("Tokens", gold.tokenSpans, system.tokenSpans);
    countSpans("Sentences", gold.sentenceSpans, system.sentenceSpans);
    countAll("Words", (g, s) -> true);
    countAll("UPOS", (g, s) -> g.morpheme.upos().equals(s.morpheme.upos()));
    countAll("XPOS", SharedTaskMeasures::sameXpos);
    countAll("UFeats", (g, s) -> Agreement.universalFeatures(g.morpheme, s.morpheme));
    countAll("AllTags", (g, s) -> sameXpos(g, s) && sameMorphology(g, s));
    countAll("Lemmas", (g, s) -> Agreement.lemma(g.morpheme, s.morpheme));
    countAll("UAS", SharedTaskMeasures::sameHead);
    countAll("LAS", SharedTaskMeasures::sameArc);
    countContent("CLAS", SharedTaskMeasures::sameArc);
    countContent(
        "MLAS", (g, s) -> sameArc(g, s) && sameMorphology(g, s) && sameFunctionWords(g, s));
    countContent("BLEX", (g, s) -> sameArc(g, s) && Agreement.lemma(g.morpheme, s.morpheme));
    return tallies;
  }

  private void countSpans(String name, List<Span> goldSpans, List<Span> systemSpans) {
    Set<Span> unmatched = new HashSet<>(goldSpans);
    long correct = systemSpans.stream().filter(unmatched::remove).count();
    tallies.put(name, new Tally(correct, goldSpans.size(), systemSpans.size()));
  }

  private void countAll(String name, BiPredicate<ScoredWord, ScoredWord> agree) {
    countWords(name, word -> true, agree);
  }

  private void countContent(String name, BiPredicate<ScoredWord, ScoredWord> agree) {
    countWords(name, word -> CONTENT_RELATIONS.contains(word.relation), agree);
  }

  private void countWords(
      String name, Predicate<ScoredWord> counted, BiPredicate<ScoredWord, ScoredWord> agree) {
    long correct = 0;
    long inGold = 0;
    for (ScoredWord word : gold.words) {
      if (counted.test(word)) {
        inGold++;
        correct += word.aligned != null && agree.test(word, word.aligned) ? 1 : 0;
      }
    }
    tallies.put(name, new Tally(correct, inGold, system.words.stream().filter(counted).count()));
  }

  private static boolean sameXpos(ScoredWord gold, ScoredWord system) {
    return gold.morpheme.xpos().equals(system.morpheme.xpos());
  }

  private static boolean sameMorphology(ScoredWord gold, ScoredWord system) {
    return gold.morpheme.upos().equals(system.morpheme.upos())
        && Agreement.universalFeatures(gold.morpheme, system.morpheme);
  }

  private static boolean sameHead(ScoredWord gold, ScoredWord system) {
    if (gold.head == null) {
      return system.word.head() == 0;
    }
    return system.head != null && system.head.aligned == gold.head;
  }

  private static boolean sameArc(ScoredWord gold, ScoredWord system) {
    return sameHead(gold, system) && gold.relation.equals(system.relation);
  }

  /** Whether the function words under the two are the same, with the same labels and tags. */
  private static boolean sameFunctionWords(ScoredWord gold, ScoredWord system) {
    List<ScoredWord> expected = functionWords(gold);
    List<ScoredWord> found = functionWords(system);
    boolean same = expected.size() == found.size();
    for (int i = 0; same && i < expected.size(); i++) {
      ScoredWord g = expected.get(i);
      ScoredWord s = found.get(i);
      same = g.aligned == s && g.relation.equals(s.relation) && sameMorphology(g, s);
    }
    return same;
  }

  private static List<ScoredWord> functionWords(ScoredWord head) {
    return head.dependents.isEmpty()
        ? List.of()
        : head.dependents.stream().filter(w -> FUNCTION_RELATIONS.contains(w.relation)).toList();
  }
}
