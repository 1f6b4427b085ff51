package org.sarig.internal.text;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.base.Strings;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Groups a row of units into tokens: the letters of a run, or the syllables of a sentence. It is a
 * semi-Markov model, which scores each possible token as a whole and finds the best row of them.
 */
final class Grouper {
  static final int SLOTS = 1 << 18;
  static final int MOST_UNITS = 24;
  static final float UNIT = 1f / 16;

  private static final String EDGE = "\n";

  /**
   * Units in lower case, with the hash of each one's shape, and the places where a token must end.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Row(List<String> units, int[] shapes, BitSet forcedEnds) {
    static Row of(List<String> keys, BitSet forcedEnds) {
      return new Row(
          keys.stream().map(Strings::lower).toList(),
          keys.stream().mapToInt(Row::shape).toArray(),
          forcedEnds);
    }

    /** The groups of a number are told by their lengths. */
    private static int shape(String key) {
      return Hashing.combine(
          Shapes.fine(key), Character.isDigit(key.charAt(0)) ? Math.min(key.length(), 4) : 0);
    }

    int size() {
      return units.size();
    }

    private int unit(int at) {
      return Hashing.of(at < 0 || at >= size() ? EDGE : units.get(at));
    }

    private int shape(int at) {
      return at < 0 || at >= size() ? 0 : shapes[at];
    }

    int hash(int begin, int end) {
      int hash = 0;
      for (int at = begin; at < end; at++) {
        hash = Hashing.combine(hash, unit(at));
      }
      return hash;
    }
  }

  private final int longest;
  private final Map<Integer, Integer> counts;
  private final float[] weights;

  /** {@code counts} has the treebank's tokens by {@link Row#hash}. */
  Grouper(int longest, Map<Integer, Integer> counts, float[] weights) {
    this.longest = longest;
    this.counts = counts;
    this.weights = weights;
  }

  /** Returns the end of each token, in units. */
  int[] ends(Row row) {
    float[] best = new float[row.size() + 1];
    int[] begins = new int[row.size() + 1];
    float[] sum = new float[1];
    for (int end = 1; end <= row.size(); end++) {
      best[end] = Float.NEGATIVE_INFINITY;
      int first = Math.max(Math.max(0, end - longest), row.forcedEnds.previousSetBit(end - 1));
      for (int begin = end - 1; begin >= first; begin--) {
        sum[0] = best[begin];
        features(row, begin, end, slot -> sum[0] += weights[slot]);
        if (sum[0] > best[end]) {
          best[end] = sum[0];
          begins[end] = begin;
        }
      }
    }
    Deque<Integer> ends = new ArrayDeque<>();
    for (int end = row.size(); end > 0; end = begins[end]) {
      ends.addFirst(end);
    }
    return ends.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Gives the slots of a token's weights. */
  void features(Row row, int begin, int end, IntConsumer slots) {
    int size = Math.min(end - begin, 7);
    int place = (begin == 0 ? 1 : 0) + (end == row.size() ? 2 : 0);
    int text = row.hash(begin, end);
    int known = known(text);
    int first = row.unit(begin);
    int last = row.unit(end - 1);
    int shapes =
        Hashing.combine(
            row.shape(begin), row.shape(end - 1), size > 2 ? row.shape(begin + 1) : size);
    int[][] features = {
      {text, 0},
      {text, place},
      {known, size},
      {known, 8 * place + size},
      {shapes, size},
      {shapes, known},
      {first, size},
      {last, size},
      {first, place},
      {last, place},
      {row.hash(begin, Math.min(end, begin + 2)), place},
      {row.hash(Math.max(begin, end - 2), end), place},
      {row.hash(begin, Math.min(end, begin + 3)), place},
      {row.hash(Math.max(begin, end - 3), end), place},
      {text, row.unit(begin - 1)},
      {text, row.unit(end)},
      {text, row.hash(end, end + 2)},
      {text, row.hash(begin - 2, begin)},
      {shapes, row.shape(begin - 1)},
      {shapes, row.shape(end)},
      {row.unit(begin - 1), size},
      {row.unit(end), size},
      {last, row.unit(end)},
      {row.unit(begin - 1), known},
      // A token that is unknown may be a known one with a unit more.
      {size == 1 ? -1 : known(row.hash(begin + 1, end)), Hashing.combine(size, known)},
      {size == 1 ? -1 : known(row.hash(begin, end - 1)), Hashing.combine(size, known)},
      {size < 4 ? -1 : known(row.hash(begin + 2, end)), row.hash(begin, begin + 2)},
      {size < 4 ? -1 : known(row.hash(begin, end - 2)), row.hash(end - 2, end)},
      {
        Hashing.combine(known(row.hash(begin, begin + 1)), known(row.hash(end - 1, end))),
        Hashing.combine(size, known)
      }
    };
    for (int name = 0; name < features.length; name++) {
      slots.accept(Hashing.combine(name, features[name][0], features[name][1]) & (SLOTS - 1));
    }
    for (int at = begin + 1; at < end; at++) {
      slots.accept(Hashing.combine(-1, row.unit(at - 1), row.unit(at)) & (SLOTS - 1));
    }
  }

  private int known(int text) {
    return Counter.magnitude(counts.getOrDefault(text, 0));
  }

  void write(SectionWriter out) {
    out.writeCount(longest - 1);
    out.writeList(
        new TreeMap<>(counts).entrySet(),
        token -> {
          out.writeInt(token.getKey());
          out.writeCount(token.getValue());
        });
    out.writeRounded(weights, UNIT);
  }

  static Grouper read(SectionReader in) {
    int longest = in.readIndex(MOST_UNITS) + 1;
    Map<Integer, Integer> counts = new HashMap<>();
    for (int left = in.readSize(); left > 0; left--) {
      counts.put(in.readInt(), in.readCount());
    }
    return new Grouper(longest, counts, in.readRounded(SLOTS, UNIT));
  }
}
