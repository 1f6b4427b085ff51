package org.sarig.internal.earlier.pcfg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sarig.SarigException;
import org.sarig.internal.earlier.hmm.BackoffCounts;
import org.sarig.internal.earlier.pcfg.Grammar.Symbol;
import org.sarig.internal.earlier.trellis.Keys;

/**
 * The smoothed probabilities of a grammar's rules. A phrase generates its children from left to
 * right, and then stops. Each step depends on the child before and on whether that was the first.
 * It backs off to the phrase's label without its parent, and then to no child before. So a rule
 * that was never seen is possible if its children were each seen under that label. The root may
 * have any children, so that every string of tags has a tree.
 *
 * <p>A <em>slot</em> is a phrase together with one of its possible children. Slots are numbered so
 * that those of one child are adjacent. All values are logarithms.
 */
final class RuleModel {
  private static final long MAX_STEPS = 8_000_000;
  private static final int START = -1;
  private static final int STOP = -2;

  /** By symbol: where the slots that have it as the child begin, and lastly their number. */
  final int[] slotsOfChild;

  /** By phrase: its slots. */
  final int[][] slotsOfParent;

  final int[] parentOf;
  final int[] childOf;

  /** By slot: that the phrase starts with the child. */
  final float[] start;

  /** By slot: each next slot of its phrase, and lastly the stop, after the first child. */
  final float[][] afterFirst;

  /** The same, after a later child. */
  final float[][] afterLater;

  private final List<Symbol> symbols;
  private final BackoffCounts counts = new BackoffCounts();

  RuleModel(Grammar grammar) {
    symbols = grammar.symbols();
    grammar.rules().forEach(this::count);
    List<Set<Integer>> children = possibleChildren(grammar);
    int slots = children.stream().mapToInt(Set::size).sum();
    slotsOfChild = new int[symbols.size() + 1];
    slotsOfParent = children.stream().map(set -> new int[set.size()]).toArray(int[][]::new);
    parentOf = new int[slots];
    childOf = new int[slots];
    numberSlots(children);
    start = new float[slots];
    afterFirst = new float[slots][];
    afterLater = new float[slots][];
    for (int parent = 0; parent < symbols.size(); parent++) {
      float[] first = steps(parent, START, false);
      for (int i = 0; i < slotsOfParent[parent].length; i++) {
        int slot = slotsOfParent[parent][i];
        start[slot] = first[i];
        afterFirst[slot] = steps(parent, childOf[slot], true);
        afterLater[slot] = steps(parent, childOf[slot], false);
      }
    }
  }

  Symbol symbol(int number) {
    return symbols.get(number);
  }

  int symbolCount() {
    return symbols.size();
  }

  private List<Set<Integer>> possibleChildren(Grammar grammar) {
    Map<String, Set<Integer>> byLabel = new HashMap<>();
    for (List<Integer> rule : grammar.rules().keySet()) {
      byLabel
          .computeIfAbsent(symbols.get(rule.get(0)).label(), label -> new TreeSet<>())
          .addAll(rule.subList(1, rule.size()));
    }
    List<Set<Integer>> children = new ArrayList<>();
    children.add(new TreeSet<>(IntStream.range(1, symbols.size()).boxed().toList()));
    for (Symbol symbol : symbols.subList(1, symbols.size())) {
      children.add(symbol.isTag() ? Set.of() : byLabel.getOrDefault(symbol.label(), Set.of()));
    }
    if (children.stream().mapToLong(set -> (long) set.size() * set.size()).sum() > MAX_STEPS) {
      throw new SarigException(
          "a grammar of " + symbols.size() + " tags and phrase categories is too large");
    }
    return children;
  }

  private void numberSlots(List<Set<Integer>> children) {
    int[] filled = new int[symbols.size()];
    int slot = 0;
    for (int child = 0; child < symbols.size(); child++) {
      for (int parent = 0; parent < symbols.size(); parent++) {
        if (children.get(parent).contains(child)) {
          parentOf[slot] = parent;
          childOf[slot] = child;
          slotsOfParent[parent][filled[parent]++] = slot++;
        }
      }
      slotsOfChild[child + 1] = slot;
    }
  }

  private void count(List<Integer> rule, int times) {
    for (int i = 1; i <= rule.size(); i++) {
      for (long context : contexts(rule.get(0), i == 1 ? START : rule.get(i - 1), i == 2)) {
        counts.add(context, i == rule.size() ? STOP : rule.get(i), times);
      }
    }
  }

  /** Returns the contexts of a step, from the most general to the most specific. */
  private long[] contexts(int parent, int before, boolean beforeIsFirst) {
    long label = Keys.of(symbols.get(parent).label());
    long afterChild = Keys.join(Keys.join(label, before), beforeIsFirst ? 1 : 0);
    return new long[] {label, afterChild, Keys.join(afterChild, parent)};
  }

  private float[] steps(int parent, int before, boolean beforeIsFirst) {
    int[] slots = slotsOfParent[parent];
    long[] contexts = contexts(parent, before, beforeIsFirst);
    double[] probabilities = new double[slots.length + (before == START ? 0 : 1)];
    double sum = 0;
    for (int i = 0; i < probabilities.length; i++) {
      double probability = 1.0 / probabilities.length;
      for (long context : contexts) {
        long event = i < slots.length ? childOf[slots[i]] : STOP;
        probability = counts.probability(context, event, probability);
      }
      probabilities[i] = probability;
      sum += probability;
    }
    float[] logarithms = new float[probabilities.length];
    for (int i = 0; i < logarithms.length; i++) {
      logarithms[i] = (float) Math.log(probabilities[i] / sum);
    }
    return logarithms;
  }
}
