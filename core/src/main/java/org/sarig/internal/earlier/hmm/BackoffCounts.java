package org.sarig.internal.earlier.hmm;

import java.util.Arrays;
import org.sarig.internal.earlier.trellis.KeyIndex;
import org.sarig.internal.earlier.trellis.Keys;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Counts of events in contexts, with Witten-Bell smoothing: a context trusts its own counts the
 * less, the more kinds of event it has seen. Contexts and events are {@link Keys}.
 */
public final class BackoffCounts {
  private static final long TOTAL = Keys.of("\ttotal");
  private static final long KINDS = Keys.of("\tkinds");

  private final KeyIndex index = new KeyIndex();
  private int[] counts = new int[16];

  /** Counts the event, and returns whether it is new in the context. */
  public boolean add(long context, long event, int times) {
    boolean fresh = count(context, event) == 0;
    increase(Keys.join(context, event), times);
    increase(Keys.join(context, TOTAL), times);
    if (fresh) {
      increase(Keys.join(context, KINDS), 1);
    }
    return fresh;
  }

  public int count(long context, long event) {
    int number = index.find(Keys.join(context, event));
    return number < 0 ? 0 : counts[number];
  }

  /** Returns the event's probability, given the one that a more general model gives it. */
  public double probability(long context, long event, double general) {
    double kinds = count(context, KINDS);
    if (kinds == 0) {
      return general;
    }
    return (count(context, event) + kinds * general) / (count(context, TOTAL) + kinds);
  }

  private void increase(long key, int times) {
    int number = index.add(key);
    if (number == counts.length) {
      counts = Arrays.copyOf(counts, 2 * number);
    }
    counts[number] = (int) Math.min(Integer.MAX_VALUE - 1, (long) counts[number] + times);
  }

  void write(SectionWriter out) {
    out.writeCount(index.size());
    for (int number = 0; number < index.size(); number++) {
      Keys.write(index.key(number), out);
      out.writeCount(counts[number]);
    }
  }

  static BackoffCounts read(SectionReader in) {
    BackoffCounts read = new BackoffCounts();
    for (int left = in.readSize(); left > 0; left--) {
      read.increase(Keys.read(in), in.readIndex(Integer.MAX_VALUE));
    }
    return read;
  }
}
