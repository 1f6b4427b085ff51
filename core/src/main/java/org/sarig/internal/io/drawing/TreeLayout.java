package org.sarig.internal.io.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sarig.internal.corpus.Word;

/**
 * Stacks the arcs of a tree so that none hides another. Shorter arcs are placed first, each one
 * level above the highest arc under it.
 */
public final class TreeLayout {
  private final int[] levels;
  private final int[] outerSiblings;
  private int height;

  public TreeLayout(List<Word> words) {
    levels = new int[words.size()];
    outerSiblings = new int[words.size()];
    List<Integer> dependents = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      int head = words.get(i).head() - 1;
      if (head >= 0 && head < words.size() && head != i) {
        dependents.add(i);
      }
    }
    dependents.sort(Comparator.comparingInt(i -> Math.abs(words.get(i).head() - 1 - i)));

    int[] aboveGap = new int[words.size() + 1];
    for (int dependent : dependents) {
      int head = words.get(dependent).head() - 1;
      int first = Math.min(head, dependent) + 1;
      int last = Math.max(head, dependent);
      for (int gap = first; gap <= last; gap++) {
        levels[dependent] = Math.max(levels[dependent], aboveGap[gap] + 1);
      }
      for (int gap = first; gap <= last; gap++) {
        aboveGap[gap] = levels[dependent];
      }
      height = Math.max(height, levels[dependent]);
    }
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).head() == 0) {
        levels[i] = Math.max(aboveGap[i], aboveGap[i + 1]) + 1;
        height = Math.max(height, levels[i]);
      }
    }

    int[][] placed = new int[words.size()][2];
    for (int i = dependents.size() - 1; i >= 0; i--) {
      int dependent = dependents.get(i);
      int head = words.get(dependent).head() - 1;
      outerSiblings[dependent] = placed[head][dependent < head ? 0 : 1]++;
    }
  }

  /** The level of the arc into a word, from 1; 0 if it has none. */
  public int level(int word) {
    return levels[word];
  }

  /** How many longer arcs leave the word's head on the same side. */
  int outerSiblings(int word) {
    return outerSiblings[word];
  }

  int height() {
    return height;
  }
}
