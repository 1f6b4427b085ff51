package org.sarig.internal.earlier.pcfg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * A treebank grammar: its symbols, and how often each rule was seen. {@link RuleModel} turns the
 * counts into probabilities.
 *
 * @param symbols the root comes first
 * @param rules the count of each rule, given as its parent and then its children
 */
record Grammar(List<Symbol> symbols, Map<List<Integer>, Integer> rules) {
  static final int ROOT = 0;

  /** A phrase under a parent that is rarer than this shares its rules with other such phrases. */
  private static final int FEWEST_UNDER_PARENT = 20;

  /**
   * A tag or a phrase category.
   *
   * @param parent the label of the phrase above, where the grammar tells them apart; else empty
   */
  record Symbol(String label, String parent, boolean isTag) {}

  static Grammar learn(List<PhraseTree> trees, boolean annotateParents) {
    Map<Symbol, Integer> counts = new HashMap<>();
    if (annotateParents) {
      trees.forEach(tree -> countUnderParents(tree, counts));
      counts.values().removeIf(count -> count < FEWEST_UNDER_PARENT);
    }
    Collector collector = new Collector(counts.keySet());
    for (PhraseTree tree : trees) {
      collector.addRules(tree, ROOT);
    }
    return new Grammar(List.copyOf(collector.numbers.keySet()), collector.rules);
  }

  private static void countUnderParents(PhraseTree phrase, Map<Symbol, Integer> counts) {
    for (PhraseTree child : phrase.children()) {
      if (!child.isLeaf()) {
        counts.merge(new Symbol(child.label(), phrase.label(), false), 1, Integer::sum);
        countUnderParents(child, counts);
      }
    }
  }

  private static final class Collector {
    final Map<Symbol, Integer> numbers = new LinkedHashMap<>();
    final Map<List<Integer>, Integer> rules = new LinkedHashMap<>();
    private final Set<Symbol> annotated;

    Collector(Set<Symbol> annotated) {
      this.annotated = annotated;
      // No label has a bracket for a parent, so a phrase named like the root stays apart from it.
      numbers.put(new Symbol(PhraseTree.ROOT, "(", false), ROOT);
    }

    void addRules(PhraseTree phrase, int number) {
      List<Integer> rule = new ArrayList<>(List.of(number));
      for (PhraseTree child : phrase.children()) {
        Symbol symbol = new Symbol(child.label(), phrase.label(), child.isLeaf());
        if (!annotated.contains(symbol)) {
          symbol = new Symbol(child.label(), "", child.isLeaf());
        }
        int childNumber = numbers.computeIfAbsent(symbol, unused -> numbers.size());
        rule.add(childNumber);
        if (!child.isLeaf()) {
          addRules(child, childNumber);
        }
      }
      rules.merge(rule, 1, Integer::sum);
    }
  }

  void write(SectionWriter out) {
    out.writeList(
        symbols,
        symbol -> {
          out.writeString(symbol.label());
          out.writeString(symbol.parent());
          out.writeBoolean(symbol.isTag());
        });
    out.writeList(
        rules.entrySet(),
        rule -> {
          out.writeList(rule.getKey(), out::writeCount);
          out.writeCount(rule.getValue());
        });
  }

  static Grammar read(SectionReader in) {
    List<Symbol> symbols =
        in.readList(() -> new Symbol(in.readString(), in.readString(), in.readBoolean()));
    if (symbols.stream().noneMatch(Symbol::isTag) || symbols.get(ROOT).isTag()) {
      throw in.damaged("the grammar lacks a root or a tag");
    }
    Map<List<Integer>, Integer> rules = new LinkedHashMap<>();
    for (int left = in.readSize(); left > 0; left--) {
      List<Integer> rule = in.readList(() -> in.readIndex(symbols.size()));
      if (rule.size() < 2 || symbols.get(rule.get(0)).isTag() || rule.lastIndexOf(ROOT) > 0) {
        throw in.damaged("a rule is malformed");
      }
      rules.put(rule, in.readIndex(Integer.MAX_VALUE));
    }
    return new Grammar(symbols, rules);
  }
}
