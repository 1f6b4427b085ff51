package org.sarig.internal.earlier.pcfg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.PhraseTree;

/**
 * The treebank grammar as Tsarfaty 2006 has it: each whole rule with its relative frequency, and no
 * smoothing. Some strings of tags therefore have no tree. Its CKY is sparse, over a trie of the
 * rules' right sides.
 */
final class PlainGrammar {
  private record Rule(int parent, float score) {}

  /** The start of some right sides, whose last child is {@code symbol}. */
  private static final class Prefix {
    final int id;
    final int symbol;
    final List<Rule> finished = new ArrayList<>();
    Prefix[] longer = {};

    Prefix(int id, int symbol) {
      this.id = id;
      this.symbol = symbol;
    }
  }

  /** The best way to cover a span with a prefix's children: the last one, and those before it. */
  private record Children(Prefix prefix, float score, @Nullable Children earlier, Phrase last) {}

  private record Phrase(float score, int symbol, int begin, @Nullable Children children) {}

  private final class Cell {
    final @Nullable Phrase[] phrases = new Phrase[symbols.size()];
    final List<Children> unfinished = new ArrayList<>();
  }

  private final List<Grammar.Symbol> symbols;
  private final Prefix empty = new Prefix(0, Grammar.ROOT);
  private int prefixCount = 1;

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
                prefix = lengthened(prefix, child);
              }
              prefix.finished.add(
                  new Rule(rule.get(0), (float) StrictMath.log(count / totals[rule.get(0)])));
            });
  }

  private Prefix lengthened(Prefix prefix, int child) {
    for (Prefix longer : prefix.longer) {
      if (longer.symbol == child) {
        return longer;
      }
    }
    Prefix made = new Prefix(prefixCount++, child);
    prefix.longer = Arrays.copyOf(prefix.longer, prefix.longer.length + 1);
    prefix.longer[prefix.longer.length - 1] = made;
    return made;
  }

  /** Returns the best tree, given each word's score under each symbol; null if there is none. */
  Pcfg.@Nullable Parse parse(float[][] tagScores, List<String> words) {
    Cell[][] cells = new Cell[words.size()][words.size() + 1];
    @Nullable Children[] best = new Children[prefixCount];
    for (int length = 1; length <= words.size(); length++) {
      for (int begin = 0; begin + length <= words.size(); begin++) {
        Cell cell = new Cell();
        for (int tag = 0; length == 1 && tag < symbols.size(); tag++) {
          if (tagScores[begin][tag] > Chart.IMPOSSIBLE) {
            cell.phrases[tag] = new Phrase(tagScores[begin][tag], tag, begin, null);
          }
        }
        Arrays.fill(best, null);
        for (int split = begin + 1; split < begin + length; split++) {
          for (Children earlier : cells[begin][split].unfinished) {
            extend(earlier, cells[split][begin + length], best);
          }
        }
        close(cell, begin, best);
        cells[begin][begin + length] = cell;
      }
    }
    Phrase root = cells[0][words.size()].phrases[Grammar.ROOT];
    return root == null ? null : new Pcfg.Parse(tree(root, words), root.score);
  }

  /** Adds each phrase of a cell to some children, or to none, and says if any prefix gained. */
  private boolean extend(@Nullable Children earlier, Cell cell, @Nullable Children[] best) {
    boolean gained = false;
    for (Prefix longer : (earlier == null ? empty : earlier.prefix).longer) {
      Phrase next = cell.phrases[longer.symbol];
      if (next != null) {
        float score = (earlier == null ? 0 : earlier.score) + next.score;
        Children old = best[longer.id];
        if (old == null || score > old.score) {
          best[longer.id] = new Children(longer, score, earlier, next);
          gained = true;
        }
      }
    }
    return gained;
  }

  /** Finishes rules, and starts rules with what is finished, until no unary rule gains anything. */
  private void close(Cell cell, int begin, @Nullable Children[] best) {
    for (Children children : best) {
      finish(children, cell, begin);
    }
    while (extend(null, cell, best)) {
      for (Prefix unary : empty.longer) {
        finish(best[unary.id], cell, begin);
      }
    }
    for (Children children : best) {
      if (children != null && children.prefix.longer.length > 0) {
        cell.unfinished.add(children);
      }
    }
  }

  private static void finish(@Nullable Children children, Cell cell, int begin) {
    if (children == null) {
      return;
    }
    for (Rule rule : children.prefix.finished) {
      Phrase old = cell.phrases[rule.parent];
      float score = children.score + rule.score;
      if (old == null || score > old.score) {
        cell.phrases[rule.parent] = new Phrase(score, rule.parent, begin, children);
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
