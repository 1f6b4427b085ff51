package org.sarig.internal.earlier.pcfg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.sarig.internal.corpus.PhraseTree;

/**
 * CKY: the likeliest tree over a string of words, found exactly.
 *
 * <p>For each span the chart holds the best whole phrase of each symbol, and for each slot of the
 * {@link RuleModel} the best unfinished phrase that wants the slot's child next. As the step to
 * that child is already paid for, the cubic loop is a plain sum and maximum over adjacent floats.
 * There are no back pointers: reading the tree off redoes the few choices that lie on it.
 */
final class Chart {
  static final float IMPOSSIBLE = Float.NEGATIVE_INFINITY;

  private final RuleModel rules;
  private final float[][] tagScores;
  private final float[][][] whole;
  private final float[][][] wanting;

  /** Fills the chart, given for each word its score under each symbol that may be its tag. */
  Chart(RuleModel rules, float[][] tagScores) {
    this.rules = rules;
    this.tagScores = tagScores;
    int words = tagScores.length;
    whole = new float[words][words + 1][];
    wanting = new float[words][words + 1][];
    for (int length = 1; length <= words; length++) {
      for (int begin = 0; begin + length <= words; begin++) {
        fill(begin, begin + length);
      }
    }
  }

  static float[] impossible(int size) {
    float[] scores = new float[size];
    Arrays.fill(scores, IMPOSSIBLE);
    return scores;
  }

  /** Returns the logarithm of the best tree's probability. */
  float score() {
    return whole[0][whole.length][Grammar.ROOT];
  }

  /** Returns the best tree, with the grammar's tags over the given words. */
  PhraseTree tree(List<String> words) {
    return tree(Grammar.ROOT, 0, words.size(), words);
  }

  private void fill(int begin, int end) {
    float[] extended = extend(begin, end);
    float[] phrases = end - begin == 1 ? tagScores[begin].clone() : impossible(rules.symbolCount());
    for (int slot = 0; slot < extended.length; slot++) {
      raise(phrases, rules.parentOf[slot], extended[slot] + stop(rules.afterLater[slot]));
    }
    closeUnderUnaryRules(phrases);
    whole[begin][end] = phrases;
    if (end == whole.length) {
      return;
    }
    float[] wants = impossible(extended.length);
    for (int parent = begin == 0 ? 0 : Grammar.ROOT + 1; parent < phrases.length; parent++) {
      int[] slots = rules.slotsOfParent[parent];
      float[] next = impossible(slots.length);
      for (int slot : slots) {
        step(extended[slot], rules.afterLater[slot], next);
        step(opened(slot, phrases), rules.afterFirst[slot], next);
      }
      for (int i = 0; i < slots.length; i++) {
        wants[slots[i]] = next[i];
      }
    }
    wanting[begin][end] = wants;
  }

  /** Returns by slot the best phrase of several children over the span that ends in its child. */
  private float[] extend(int begin, int end) {
    float[] extended = impossible(rules.parentOf.length);
    for (int split = begin + 1; split < end; split++) {
      float[] left = wanting[begin][split];
      float[] right = whole[split][end];
      for (int child = 0; child < right.length; child++) {
        float score = right[child];
        if (score > IMPOSSIBLE) {
          int last = rules.slotsOfChild[child + 1];
          for (int slot = rules.slotsOfChild[child]; slot < last; slot++) {
            extended[slot] = Math.max(extended[slot], left[slot] + score);
          }
        }
      }
    }
    return extended;
  }

  private void closeUnderUnaryRules(float[] phrases) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int slot = 0; slot < rules.parentOf.length; slot++) {
        float score = opened(slot, phrases) + stop(rules.afterFirst[slot]);
        changed |= raise(phrases, rules.parentOf[slot], score);
      }
    }
  }

  /** Returns the score of the slot's phrase with its child as the only one so far. */
  private float opened(int slot, float[] phrases) {
    return rules.start[slot] + phrases[rules.childOf[slot]];
  }

  private static void step(float score, float[] steps, float[] next) {
    if (score > IMPOSSIBLE) {
      for (int i = 0; i < next.length; i++) {
        next[i] = Math.max(next[i], score + steps[i]);
      }
    }
  }

  private static float stop(float[] steps) {
    return steps[steps.length - 1];
  }

  private static boolean raise(float[] scores, int index, float score) {
    if (score > scores[index]) {
      scores[index] = score;
      return true;
    }
    return false;
  }

  /** Reads off a phrase's children from the last to the first. */
  private PhraseTree tree(int symbol, int begin, int end, List<String> words) {
    String label = rules.symbol(symbol).label();
    if (rules.symbol(symbol).isTag()) {
      return PhraseTree.leaf(label, words.get(begin));
    }
    int[] slots = rules.slotsOfParent[symbol];
    List<PhraseTree> children = new ArrayList<>();
    int following = slots.length;
    for (int right = end; right > begin; ) {
      LastChild last = lastChild(slots, following, begin, right);
      children.add(tree(rules.childOf[slots[last.index()]], last.begin(), right, words));
      following = last.index();
      right = last.begin();
    }
    Collections.reverse(children);
    return PhraseTree.phrase(label, children);
  }

  private record LastChild(int index, int begin) {}

  /** Finds the best last child over a span, given the step that follows it. */
  private LastChild lastChild(int[] slots, int following, int begin, int end) {
    LastChild best = new LastChild(0, begin);
    float bestScore = IMPOSSIBLE;
    for (int split = end - 1; split >= begin; split--) {
      for (int i = 0; i < slots.length; i++) {
        int slot = slots[i];
        float score =
            split == begin
                ? opened(slot, whole[begin][end]) + rules.afterFirst[slot][following]
                : wanting[begin][split][slot]
                    + whole[split][end][rules.childOf[slot]]
                    + rules.afterLater[slot][following];
        if (score > bestScore) {
          bestScore = score;
          best = new LastChild(i, split);
        }
      }
    }
    return best;
  }
}
