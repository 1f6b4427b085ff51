package org.sarig.internal.base;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets all users of a large, read-only thing share one copy. A copy stays for as long as anything
 * uses it. The one last asked for also stays until memory is short, so that a program which drops a
 * model after each text does not load it again for the next.
 */
public final class SharedCache<K, V> {
  /** Has a lock of its own, so that loading one thing does not hold up the others. */
  private static final class Slot<V> {
    volatile WeakReference<V> value = new WeakReference<>(null);

    /** How many threads are in {@link #get} for this slot; guarded by the cache. */
    int visitors;
  }

  private final Map<K, Slot<V>> slots = new HashMap<>();

  @SuppressWarnings("UnusedVariable") // It is there to hold its value.
  private volatile @Nullable SoftReference<V> last;

  /** Returns the copy in use, or else loads one. A key must not refer to its value. */
  public V get(K key, Supplier<V> load) {
    Slot<V> slot = enter(key);
    try {
      synchronized (slot) {
        V value = slot.value.get();
        if (value == null) {
          value = load.get();
          slot.value = new WeakReference<>(value);
        }
        last = new SoftReference<>(value);
        return value;
      }
    } finally {
      leave(slot);
    }
  }

  private synchronized Slot<V> enter(K key) {
    slots.values().removeIf(slot -> slot.visitors == 0 && slot.value.refersTo(null));
    Slot<V> slot = slots.computeIfAbsent(key, unused -> new Slot<>());
    slot.visitors++;
    return slot;
  }

  private synchronized void leave(Slot<V> slot) {
    slot.visitors--;
  }
}
