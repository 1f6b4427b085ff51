package org.sarig.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * The averaged structured perceptron, for any transition system.
 *
 * <p>Three things make it generalize. A wrong path must lose by its cost. Each weight's step
 * shrinks with the updates that it has had, as in AdaGrad. And each input is searched with a random
 * part of the features switched off, so that none is relied on alone.
 *
 * <p>Rows live in one pool: a header (size, number of updates), then pairs of outcome and weight.
 * Scoring reads only that pool; what learning needs lies at the same offsets in a second one.
 */
public final class Perceptron implements Weights {
  private static final int HEADER = 2;

  private final float rate;
  private final float dropout;
  private final int dropBelow;
  private final SplittableRandom random;
  private final Gradient gradient = new Gradient();
  private int salt;
  private int time = 1;

  /** A key above its row's offset; 0 is an empty slot. */
  private long[] slots = new long[1 << 12];

  private int rows;
  private int[] pool = new int[1 << 12];

  /** Beside each pair: the sum of squared updates, and the time-weighted sum for averaging. */
  private float[] history = new float[1 << 12];

  private int used = HEADER;
  private long[] found = new long[256];

  /** Makes a learner whose first step for a weight is {@code rate}, in units of cost. */
  public Perceptron(float rate, float dropout, long seed) {
    this.rate = rate;
    this.dropout = dropout;
    this.dropBelow = (int) (dropout * 256);
    this.random = new SplittableRandom(seed);
  }

  /** Learns from one input. The system must score with this perceptron, and be new. */
  public <C> void learn(Supplier<? extends Lesson<C>> lesson, Beam beam, UpdateRule rule) {
    salt = random.nextInt() | 1;
    Lesson<C> made = lesson.get();
    new Violations<>(made.system(), made.oracle(), gradient).find(beam, rule);
    for (int i = 0; i < gradient.size(); i++) {
      if (gradient.amount(i) != 0 && isOn(gradient.key(i))) {
        update(gradient.key(i), gradient.outcome(i), gradient.amount(i));
      }
    }
    gradient.clear();
    time++;
  }

  /** One training input. */
  public record Lesson<C>(TransitionSystem<C> system, Oracle<C> oracle) {}

  private boolean isOn(int key) {
    return (key * salt) >>> 24 >= dropBelow;
  }

  private int slot(int key) {
    int slot = key & (slots.length - 1);
    while (slots[slot] != 0 && (int) (slots[slot] >>> 32) != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Finds the rows' offsets. The first loop has no branch, so its cache misses overlap. */
  private int findRows(int[] keys, int count) {
    if (found.length < count) {
      found = new long[count];
    }
    for (int k = 0; k < count; k++) {
      found[k] = slots[keys[k] & (slots.length - 1)];
    }
    int hits = 0;
    for (int k = 0; k < count; k++) {
      long entry = found[k];
      if (entry != 0 && (int) (entry >>> 32) != keys[k]) {
        entry = slots[slot(keys[k])];
      }
      found[hits] = (int) entry;
      hits += entry != 0 && isOn(keys[k]) ? 1 : 0;
    }
    for (int h = 0; h < hits; h++) {
      found[h] |= (long) pool[(int) found[h]] << 32;
    }
    return hits;
  }

  @Override
  public float sum(int[] keys, int count) {
    float sum = 0;
    for (int h = findRows(keys, count) - 1; h >= 0; h--) {
      int first = (int) found[h] + HEADER;
      for (int at = first; at < first + 2 * (int) (found[h] >>> 32); at += 2) {
        sum += pool[at] == 0 ? Float.intBitsToFloat(pool[at + 1]) : 0;
      }
    }
    return sum;
  }

  @Override
  public void addRows(int[] keys, int count, float[] scores) {
    for (int h = findRows(keys, count) - 1; h >= 0; h--) {
      int first = (int) found[h] + HEADER;
      for (int at = first, end = first + 2 * (int) (found[h] >>> 32); at < end; at += 2) {
        scores[pool[at]] += Float.intBitsToFloat(pool[at + 1]);
      }
    }
  }

  private static final boolean ADA = Tune.i("ada", 1) == 1;
  private static final float ADA0 = Tune.f("ada0", 1);
  private static final boolean NEG = Tune.i("neg", 1) == 1;

  private void update(int key, int outcome, float amount) {
    int slot = slot(key);
    if (slots[slot] == 0) {
      if (!NEG && amount < 0) return;
      if (3 * ++rows > slots.length) {
        rehash();
        slot = slot(key);
      }
      slots[slot] = (long) key << 32 | allocate(1);
    }
    int at = cell(slot, outcome);
    pool[(int) slots[slot] + 1]++;
    history[at] += amount * amount;
    float step = ADA ? rate * amount / (float) Math.sqrt(history[at] + ADA0) : rate * amount;
    pool[at + 1] = Float.floatToRawIntBits(Float.intBitsToFloat(pool[at + 1]) + step);
    history[at + 1] += step * (time - 1);
  }

  /** Finds or adds a row's pair. A row's room is a power of two, and it moves when that is full. */
  private int cell(int slot, int outcome) {
    int row = (int) slots[slot];
    int size = pool[row];
    for (int at = row + HEADER; at < row + HEADER + 2 * size; at += 2) {
      if (pool[at] == outcome) {
        return at;
      }
    }
    if (Integer.bitCount(size) == 1) {
      int moved = allocate(2 * size);
      System.arraycopy(pool, row, pool, moved, HEADER + 2 * size);
      System.arraycopy(history, row, history, moved, HEADER + 2 * size);
      slots[slot] += moved - row;
      row = moved;
    }
    pool[row]++;
    pool[row + HEADER + 2 * size] = outcome;
    return row + HEADER + 2 * size;
  }

  private int allocate(int pairs) {
    int row = used;
    used += HEADER + 2 * pairs;
    if (used > pool.length) {
      pool = Arrays.copyOf(pool, used + used / 2);
      history = Arrays.copyOf(history, pool.length);
    }
    return row;
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        slots[slot((int) (entry >>> 32))] = entry;
      }
    }
  }

  /**
   * Returns the averaged weights. Only the {@code maxRows} rows that matter most are kept: those
   * with large weights and many updates.
   */
  public FrozenWeights average(int maxRows) {
    float[] importance = new float[rows];
    int next = 0;
    for (long entry : slots) {
      if (entry != 0) {
        importance[next++] = importance((int) entry);
      }
    }
    Arrays.sort(importance);
    float least = rows > maxRows ? importance[rows - maxRows - 1] : -1;
    long[] kept =
        Arrays.stream(slots).filter(e -> e != 0 && importance((int) e) > least).sorted().toArray();
    FrozenWeights.Builder builder = new FrozenWeights.Builder(kept.length);
    for (long entry : kept) {
      int row = (int) entry;
      for (int at = row + HEADER; at < row + HEADER + 2 * pool[row]; at += 2) {
        builder.add(pool[at], averaged(at));
      }
      builder.endRow((int) (entry >>> 32));
    }
    return builder.build();
  }

  private float averaged(int at) {
    return (Float.intBitsToFloat(pool[at + 1]) - history[at + 1] / time) * (1 - dropout);
  }

  private float importance(int row) {
    float squares = 0;
    for (int at = row + HEADER; at < row + HEADER + 2 * pool[row]; at += 2) {
      squares += averaged(at) * averaged(at);
    }
    return squares * (float) Math.sqrt(pool[row + 1]);
  }

  public int rows() {
    return rows;
  }
}
