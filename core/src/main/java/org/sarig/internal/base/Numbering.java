package org.sarig.internal.base;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers things from 0 in the order in which they first come. */
public final class Numbering<T> {
  private final Map<T, Integer> ids = new HashMap<>();
  private final List<T> items = new ArrayList<>();

  public int id(T item) {
    Integer id = ids.putIfAbsent(item, items.size());
    if (id != null) {
      return id;
    }
    items.add(item);
    return items.size() - 1;
  }

  /** Returns an item's number, or -1 if it has none. */
  int find(T item) {
    return ids.getOrDefault(item, -1);
  }

  public List<T> items() {
    return items;
  }
}
