package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.sarig.internal.modelfile.SectionReader;
import org.sarig.internal.modelfile.SectionWriter;

/**
 * Distributions over outcomes for hashed contexts, mixed along a chain from the most specific
 * context to the least by Witten-Bell smoothing: a context keeps the more of the mass, the more
 * often it was seen and the fewer outcomes it had.
 */
final class BackoffTable {
  private static final int MAX_OUTCOMES = 24;
  private static final float UNIT = 1f / 4096;
  private static final float NEGLIGIBLE = 0.002f;

  private final int[] contexts;
  private final int[] starts;
  private final int[] outcomes;

  /** In units; what a context's shares leave of 1 goes to the next context. */
  private final short[] shares;

  private final int[] slots;

  private BackoffTable(int[] contexts, int[] starts, int[] outcomes, short[] shares) {
    this.contexts = contexts;
    this.starts = starts;
    this.outcomes = outcomes;
    this.shares = shares;
    slots = new int[Integer.highestOneBit(contexts.length + 1) * 4];
    for (int i = 0; i < contexts.length; i++) {
      slots[slot(contexts[i])] = i + 1;
    }
  }

  private int slot(int context) {
    int slot = context & (slots.length - 1);
    while (slots[slot] != 0 && contexts[slots[slot] - 1] != context) {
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
      int row = slots[slot(chain[c])] - 1;
      if (row >= 0) {
        float unit = left * UNIT;
        for (int i = starts[row]; i < starts[row + 1]; i++) {
          votes.add(outcomes[i], shares[i] * unit);
          left -= shares[i] * unit;
        }
      }
    }
  }

  void write(SectionWriter out) {
    out.writeCount(contexts.length);
    out.writeCount(outcomes.length);
    for (int row = 0; row < contexts.length; row++) {
      out.writeInt(contexts[row]);
      out.writeCount(starts[row + 1] - starts[row]);
      for (int i = starts[row]; i < starts[row + 1]; i++) {
        out.writeCount(outcomes[i]);
        out.writeCount(shares[i]);
      }
    }
  }

  static BackoffTable read(SectionReader in, int outcomeLimit) {
    int[] contexts = new int[in.readSize()];
    int[] outcomes = new int[in.readSize()];
    int[] starts = new int[contexts.length + 1];
    short[] shares = new short[outcomes.length];
    for (int row = 0; row < contexts.length; row++) {
      contexts[row] = in.readInt();
      starts[row + 1] = starts[row] + in.readIndex(outcomes.length - starts[row] + 1);
      for (int i = starts[row]; i < starts[row + 1]; i++) {
        outcomes[i] = in.readIndex(outcomeLimit);
        shares[i] = (short) in.readIndex(Short.MAX_VALUE);
      }
    }
    return new BackoffTable(contexts, starts, outcomes, shares);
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
      int[] contexts = counts.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
      int size = counts.values().stream().mapToInt(row -> Math.min(row.size(), MAX_OUTCOMES)).sum();
      int[] starts = new int[contexts.length + 1];
      int[] outcomes = new int[size];
      short[] shares = new short[size];
      int next = 0;
      for (int row = 0; row < contexts.length; row++) {
        List<Map.Entry<Integer, Float>> seen =
            new ArrayList<>(Objects.requireNonNull(counts.get(contexts[row])).entrySet());
        seen.sort(Map.Entry.<Integer, Float>comparingByValue().reversed());
        float total = 0.5f;
        for (Map.Entry<Integer, Float> entry : seen) {
          total += entry.getValue() + Math.min(1, entry.getValue());
        }
        for (Map.Entry<Integer, Float> entry :
            seen.subList(0, Math.min(seen.size(), MAX_OUTCOMES))) {
          outcomes[next] = entry.getKey();
          shares[next++] = (short) (entry.getValue() / total / UNIT);
        }
        starts[row + 1] = next;
      }
      return new BackoffTable(contexts, starts, outcomes, shares);
    }
  }
}
