package org.sarig.internal.analyzer;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Hashing;

/** What was last worked out for some texts, without locks. A new text takes an older one's slot. */
final class Recent<V> {
  private static final int MOST_SLOTS = 1 << 14;

  /** A value takes about 500 bytes, so all of them take about a thirtieth of a small heap. */
  private static final int HEAP_BYTES_A_SLOT = 1 << 14;

  private record Entry<V>(String text, V value) {}

  private final AtomicReferenceArray<@Nullable Entry<V>> slots =
      new AtomicReferenceArray<>(
          (int) Math.min(MOST_SLOTS, 1 + Runtime.getRuntime().maxMemory() / HEAP_BYTES_A_SLOT));

  @Nullable V get(String text) {
    Entry<V> entry = slots.get(slot(text));
    return entry != null && entry.text.equals(text) ? entry.value : null;
  }

  /** Keeps a value, which must not change any more. */
  void put(String text, V value) {
    slots.set(slot(text), new Entry<>(text, value));
  }

  private int slot(String text) {
    return Math.floorMod(Hashing.of(text), slots.length());
  }
}
