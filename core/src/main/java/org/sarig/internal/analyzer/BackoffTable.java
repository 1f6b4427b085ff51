package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Distributions over outcomes for hashed contexts, mixed along a chain from the most specific
 * context to the least by Witten-Bell smoothing: a context keeps the more of the mass, the more
 * often it was seen and the fewer outcomes it had.
 */
final class BackoffTable {
  private static final int MAX_OUTCOMES = 24;
  private static final float UNIT = 1f / 4096;
  private static final float NEGLIGIBLE = 0.002f;
  private static final float FAINT = 0.0005f;

  /** A context above the offset of its row; 0 is an empty slot. */
  private final long[] slots;

  /**
   * Rows by rising context: the context, the size, then pairs of an outcome and its share in units.
   * What the shares leave of 1 goes to the next context.
   */
  private final int[] rows;

  private final int contexts;

  private BackoffTable(int contexts, int[] rows) {
    this.contexts = contexts;
    this.rows = rows;
    slots = new long[Integer.highestOneBit(contexts + 1) * 4];
    for (int at = 0; at < rows.length; at += 2 + 2 * rows[at + 1]) {
      slots[slot(rows[at])] = (long) rows[at] << 32 | (at + 1);
    }
  }

  private int slot(int context) {
    int slot = context & (slots.length - 1);
    while (slots[slot] != 0 && (int) (slots[slot] >>> 32) != context) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  boolean has(int context) {
    return slots[slot(context)] != 0;
  }

  /** Shares {@code mass} out among the outcomes of a chain of contexts. */
  void vote(int[] chain, float mass, Votes votes) {
    float left = mass;
    for (int c = 0; c < chain.length && left > NEGLIGIBLE; c++) {
      int row = (int) slots[slot(chain[c])];
      float unit = left * UNIT;
      for (int at = row + 1, end = row == 0 ? 0 : at + 2 * rows[row]; at < end; at += 2) {
        float share = rows[at + 1] * unit;
        if (share >= FAINT) {
          votes.add(rows[at], share);
        }
        left -= share;
      }
    }
  }

  void write(SectionWriter out) {
    out.writeCount(contexts);
    out.writeCount(rows.length / 2 - contexts);
    for (int at = 0; at < rows.length; at += 2 + 2 * rows[at + 1]) {
      out.writeInt(rows[at]);
      for (int i = at + 1; i < at + 2 + 2 * rows[at + 1]; i++) {
        out.writeCount(rows[i]);
      }
    }
  }

  static BackoffTable read(SectionReader in, int outcomeLimit) {
    int contexts = in.readSize();
    int pairs = in.readSize();
    int[] rows = new int[2 * (contexts + pairs)];
    int at = 0;
    for (int row = 0; row < contexts; row++) {
      rows[at++] = in.readInt();
      int size = in.readIndex(pairs + 1);
      rows[at++] = size;
      pairs -= size;
      for (int i = 0; i < size; i++) {
        rows[at++] = in.readIndex(outcomeLimit);
        rows[at++] = in.readIndex((int) (1 / UNIT) + 1);
      }
    }
    if (pairs != 0) {
      throw in.damaged("a table of counts is shorter than it says");
    }
    return new BackoffTable(contexts, rows);
  }

  /** Collects the counts. */
  static final class Builder {
    private final Map<Integer, Map<Integer, Float>> counts = new HashMap<>();

    void add(int[] chain, int outcome, float count) {
      for (int context : chain) {
        counts
            .computeIfAbsent(context, unused -> new TreeMap<>())
            .merge(outcome, count, Float::sum);
      }
    }

    BackoffTable build() {
      IntStream.Builder rows = IntStream.builder();
      for (int context : new TreeSet<>(counts.keySet())) {
        List<Map.Entry<Integer, Float>> seen =
            new ArrayList<>(Objects.requireNonNull(counts.get(context)).entrySet());
        seen.sort(Map.Entry.<Integer, Float>comparingByValue().reversed());
        float total = 0.5f;
        for (Map.Entry<Integer, Float> entry : seen) {
          total += entry.getValue() + Math.min(1, entry.getValue());
        }
        int size = Math.min(seen.size(), MAX_OUTCOMES);
        rows.add(context).add(size);
        for (Map.Entry<Integer, Float> entry : seen.subList(0, size)) {
          rows.add(entry.getKey()).add((int) (entry.getValue() / total / UNIT));
        }
      }
      return new BackoffTable(counts.size(), rows.build().toArray());
    }
  }
}
