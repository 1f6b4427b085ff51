package org.sarig.internal.earlier.pcfg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.PhraseTree;

/**
 * The treebank grammar as Tsarfaty 2006 has it: each whole rule with its relative frequency, and no
 * smoothing. Some strings of tags therefore have no tree. Its CKY is sparse, over a trie of the
 * rules' right sides.
 */
final class PlainGrammar {
  private record Rule(int parent, float score) {}

  /** The start of some right sides. */
  private static final class Prefix {
    final Map<Integer, Prefix> longer = new LinkedHashMap<>();
    final List<Rule> finished = new ArrayList<>();
  }

  /** The best way to cover a span with some children: the last one, and those before it. */
  private record Children(float score, @Nullable Children earlier, Phrase last) {}

  private record Phrase(float score, int symbol, int begin, @Nullable Children children) {}

  private static final class Cell {
    final Map<Integer, Phrase> phrases = new LinkedHashMap<>();
    final Map<Prefix, Children> unfinished = new LinkedHashMap<>();
  }

  private final List<Grammar.Symbol> symbols;
  private final Prefix empty = new Prefix();

  PlainGrammar(Grammar grammar) {
    symbols = grammar.symbols();
    double[] totals = new double[symbols.size()];
    grammar.rules().forEach((rule, count) -> totals[rule.get(0)] += count);
    grammar
        .rules()
        .forEach(
            (rule, count) -> {
              Prefix prefix = empty;
              for (int child : rule.subList(1, rule.size())) {
                prefix = prefix.longer.computeIfAbsent(child, unused -> new Prefix());
              }
              prefix.finished.add(
                  new Rule(rule.get(0), (float) StrictMath.log(count / totals[rule.get(0)])));
            });
  }

  /** Returns the best tree, given each word's score under each symbol; null if there is none. */
  Pcfg.@Nullable Parse parse(float[][] tagScores, List<String> words) {
    Cell[][] cells = new Cell[words.size()][words.size() + 1];
    for (int length = 1; length <= words.size(); length++) {
      for (int begin = 0; begin + length <= words.size(); begin++) {
        Cell cell = new Cell();
        for (int tag = 0; length == 1 && tag < symbols.size(); tag++) {
          if (tagScores[begin][tag] > Chart.IMPOSSIBLE) {
            cell.phrases.put(tag, new Phrase(tagScores[begin][tag], tag, begin, null));
          }
        }
        for (int split = begin + 1; split < begin + length; split++) {
          extend(cells[begin][split], cells[split][begin + length], cell);
        }
        close(cell, begin);
        cells[begin][begin + length] = cell;
      }
    }
    Phrase root = cells[0][words.size()].phrases.get(Grammar.ROOT);
    return root == null ? null : new Pcfg.Parse(tree(root, words), root.score);
  }

  private static void extend(Cell left, Cell right, Cell into) {
    left.unfinished.forEach(
        (prefix, earlier) -> {
          for (Phrase next : right.phrases.values()) {
            offer(
                into,
                prefix.longer.get(next.symbol),
                new Children(earlier.score + next.score, earlier, next));
          }
        });
  }

  private static boolean offer(Cell cell, @Nullable Prefix prefix, Children children) {
    Children old = prefix == null ? null : cell.unfinished.get(prefix);
    boolean better = prefix != null && (old == null || children.score > old.score);
    if (better) {
      cell.unfinished.put(prefix, children);
    }
    return better;
  }

  /** Finishes rules, and starts rules with what is finished, until no unary rule gains anything. */
  private void close(Cell cell, int begin) {
    for (boolean changed = true; changed; ) {
      cell.unfinished.forEach(
          (prefix, children) -> {
            for (Rule rule : prefix.finished) {
              cell.phrases.merge(
                  rule.parent,
                  new Phrase(children.score + rule.score, rule.parent, begin, children),
                  (old, made) -> made.score > old.score ? made : old);
            }
          });
      changed = false;
      for (Phrase phrase : cell.phrases.values()) {
        changed |=
            offer(cell, empty.longer.get(phrase.symbol), new Children(phrase.score, null, phrase));
      }
    }
  }

  private PhraseTree tree(Phrase phrase, List<String> words) {
    String label = symbols.get(phrase.symbol).label();
    List<PhraseTree> children = new ArrayList<>();
    for (Children rest = phrase.children; rest != null; rest = rest.earlier) {
      children.add(0, tree(rest.last, words));
    }
    return children.isEmpty()
        ? PhraseTree.leaf(label, words.get(phrase.begin))
        : PhraseTree.phrase(label, children);
  }
}
