package org.sarig.internal.evaluation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.TokenLattice;
import org.sarig.internal.text.Span;

/**
 * The share of gold tokens whose words are a path in the system's lattice: the best token accuracy
 * that any decoder could reach. A token that the system cut differently is not covered.
 */
final class LatticeCoverage {
  private final Passage gold;
  private final Map<Span, TokenLattice> lattices = new HashMap<>();

  LatticeCoverage(Passage gold, Passage system) {
    this.gold = gold;
    for (int i = 0; i < system.tokens.size(); i++) {
      TokenLattice lattice = system.tokens.get(i).lattice();
      if (lattice != null) {
        lattices.put(system.tokenSpans.get(i), lattice);
      }
    }
  }

  /** Returns nothing if the system has no lattices. */
  Map<String, Tally> tallies() {
    Map<String, Tally> tallies = new LinkedHashMap<>();
    if (!lattices.isEmpty()) {
      tallies.put("Coverage-Seg", count(Agreement::form));
      tallies.put("Coverage-POS", count(Agreement::formAndTag));
      tallies.put("Coverage-Full", count(Agreement::formTagAndFeatures));
    }
    return tallies;
  }

  private Tally count(BiPredicate<Morpheme, Morpheme> agree) {
    int tokens = gold.tokens.size();
    long covered = 0;
    for (int i = 0; i < tokens; i++) {
      TokenLattice lattice = lattices.get(gold.tokenSpans.get(i));
      covered += lattice != null && hasPath(lattice, gold.wordsByToken.get(i), agree) ? 1 : 0;
    }
    return new Tally(covered, tokens, tokens);
  }

  private static boolean hasPath(
      TokenLattice lattice, List<ScoredWord> words, BiPredicate<Morpheme, Morpheme> agree) {
    Set<Integer> reached = Set.of(0);
    for (ScoredWord word : words) {
      Set<Integer> next = new HashSet<>();
      for (LatticeArc arc : lattice.arcs()) {
        if (reached.contains(arc.from()) && agree.test(word.word.morpheme(), arc.morpheme())) {
          next.add(arc.to());
        }
      }
      reached = next;
    }
    return reached.contains(lattice.last());
  }
}
