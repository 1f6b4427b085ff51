package org.sarig.internal.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts things, remembering the order in which they first came so that learning is repeatable. */
public final class Counter<T> {
  private final Map<T, Integer> counts = new LinkedHashMap<>();
  private int total;

  public void add(T item) {
    add(item, 1);
  }

  public void add(T item, int count) {
    counts.merge(item, count, Integer::sum);
    total += count;
  }

  public int get(T item) {
    return counts.getOrDefault(item, 0);
  }

  public int total() {
    return total;
  }

  public Set<T> items() {
    return counts.keySet();
  }

  /** Lists the items, most frequent first. */
  public List<T> ranked() {
    List<T> ranked = new ArrayList<>(counts.keySet());
    ranked.sort((a, b) -> Integer.compare(get(b), get(a)));
    return ranked;
  }

  public T top() {
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Gives one class for each fourfold step of a count. Stored models depend on it. */
  public static int magnitude(int count) {
    return (Integer.SIZE + 1 - Integer.numberOfLeadingZeros(count)) / 2;
  }
}
