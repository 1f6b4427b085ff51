package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Treats each block of the training data with something learned from the other blocks, so that a
 * later stage meets as many unknown words and early mistakes as it will in use. Blocks are
 * contiguous, because the sentences of one document share their rare words.
 */
public final class Jackknife {
  private Jackknife() {}

  /** Maps every item, in order, with a function learned from the items outside its block. */
  public static <T, R> List<R> map(
      List<T> items, int blocks, Function<List<T>, Function<T, R>> learn) {
    int count = Math.min(blocks, items.size());
    List<R> results = new ArrayList<>();
    for (int block = 0; block < count; block++) {
      int begin = (int) ((long) items.size() * block / count);
      int end = (int) ((long) items.size() * (block + 1) / count);
      List<T> others = new ArrayList<>(items);
      if (count > 1) {
        others.subList(begin, end).clear();
      }
      Function<T, R> learned = learn.apply(others);
      for (T item : items.subList(begin, end)) {
        results.add(learned.apply(item));
      }
    }
    return results;
  }
}
