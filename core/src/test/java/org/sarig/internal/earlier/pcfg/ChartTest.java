package org.sarig.internal.earlier.pcfg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sarig.internal.corpus.Brackets;
import org.sarig.internal.corpus.PhraseTree;

class ChartTest {
  private static final List<PhraseTree> TREEBANK =
      Stream.of(
              "(S (NP (N a)) (V b) (NP (N a) (N a)))",
              "(S (V b) (NP (NP (N a)) (S (V b))))",
              "(NP (N a))")
          .map(text -> Brackets.parse(text, "test"))
          .toList();
  private static final RuleModel RULES = new RuleModel(Grammar.learn(TREEBANK, false));

  private record Scored(PhraseTree tree, double score) {}

  private record Children(List<PhraseTree> trees, double score) {}

  /** Lists all trees whose chains of unary rules are at most {@code unaries} long. */
  private static List<Scored> trees(float[][] tags, int symbol, int begin, int end, int unaries) {
    String label = RULES.symbol(symbol).label();
    if (RULES.symbol(symbol).isTag()) {
      return end - begin > 1 || tags[begin][symbol] == Chart.IMPOSSIBLE
          ? List.of()
          : List.of(new Scored(PhraseTree.leaf(label, "w"), tags[begin][symbol]));
    }
    List<Scored> trees = new ArrayList<>();
    for (int slot : RULES.slotsOfParent[symbol]) {
      for (int split = begin + 1; split <= (unaries > 0 ? end : end - 1); split++) {
        int left = split == end ? unaries - 1 : 1;
        for (Scored first : trees(tags, RULES.childOf[slot], begin, split, left)) {
          for (Children rest : rest(tags, symbol, RULES.afterFirst[slot], split, end)) {
            trees.add(
                new Scored(
                    PhraseTree.phrase(label, prepend(first.tree(), rest.trees())),
                    RULES.start[slot] + first.score() + rest.score()));
          }
        }
      }
    }
    return trees;
  }

  private static List<Children> rest(float[][] tags, int parent, float[] steps, int from, int end) {
    int[] slots = RULES.slotsOfParent[parent];
    if (from == end) {
      return List.of(new Children(List.of(), steps[slots.length]));
    }
    List<Children> all = new ArrayList<>();
    for (int i = 0; i < slots.length; i++) {
      for (int split = from + 1; split <= end; split++) {
        for (Scored next : trees(tags, RULES.childOf[slots[i]], from, split, 1)) {
          for (Children rest : rest(tags, parent, RULES.afterLater[slots[i]], split, end)) {
            double score = steps[i] + next.score() + rest.score();
            all.add(new Children(prepend(next.tree(), rest.trees()), score));
          }
        }
      }
    }
    return all;
  }

  private static List<PhraseTree> prepend(PhraseTree first, List<PhraseTree> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  @Property(tries = 25, seed = "5")
  void findsTheBestOfAllTrees(@ForAll @IntRange(min = 1, max = 3) int length, @ForAll long seed) {
    Random random = new Random(seed);
    float[][] tags = new float[length][];
    for (int word = 0; word < length; word++) {
      tags[word] = Chart.impossible(RULES.symbolCount());
      for (int symbol = 0; symbol < RULES.symbolCount(); symbol++) {
        if (RULES.symbol(symbol).isTag()) {
          tags[word][symbol] = -6 * random.nextFloat();
        }
      }
    }
    List<Scored> all = trees(tags, Grammar.ROOT, 0, length, 2);
    double best = all.stream().mapToDouble(Scored::score).max().orElseThrow();
    Chart chart = new Chart(RULES, tags);
    PhraseTree found = chart.tree(Collections.nCopies(length, "w"));
    assertThat((double) chart.score()).isCloseTo(best, within(1e-4));
    assertThat(all.stream().filter(tree -> tree.score() > best - 1e-4).map(Scored::tree))
        .contains(found);
  }

  @Test
  void everyStepIsADistribution() {
    for (float[][] steps : List.of(RULES.afterFirst, RULES.afterLater)) {
      for (float[] step : steps) {
        double sum = 0;
        for (float logarithm : step) {
          sum += Math.exp(logarithm);
        }
        assertThat(sum).isCloseTo(1, within(1e-5));
      }
    }
  }
}
