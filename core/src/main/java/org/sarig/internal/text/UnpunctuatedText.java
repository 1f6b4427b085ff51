package org.sarig.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.text.Chunk.Break;

/**
 * Ends a block at each likely sentence end in a run of words that is too long to be one sentence.
 */
final class UnpunctuatedText implements Chunks {
  /** The most chunks that are held. */
  static final int WINDOW = 400;

  private final Chunks source;
  private final LikelyEnds ends;
  private final List<Chunk> run = new ArrayList<>();
  private final Queue<Chunk> ready = new ArrayDeque<>();

  UnpunctuatedText(Chunks source, LikelyEnds ends) {
    this.source = source;
    this.ends = ends;
  }

  @Override
  public @Nullable Chunk next() {
    if (ready.isEmpty()) {
      // What is left of a full window belongs to a run that is being cut.
      boolean cutting = !run.isEmpty();
      boolean whole = readRun();
      if (cutting
          || !whole
          || (run.size() > ends.limits().bare() && ends.limits().areExceededBy(keys()))) {
        cut(whole);
      } else {
        ready.addAll(run);
        run.clear();
      }
    }
    return ready.poll();
  }

  /** Reads up to a stop or a block's end, and says whether it got there. */
  private boolean readRun() {
    while (run.size() < WINDOW) {
      Chunk chunk = source.next();
      if (chunk == null) {
        return true;
      }
      run.add(chunk);
      if (chunk.after() == Break.BLOCK || RunLimits.hasStop(chunk.key())) {
        return true;
      }
    }
    return false;
  }

  private List<String> keys() {
    return run.stream().map(Chunk::key).toList();
  }

  /** Of a run that goes on, the last sentence is kept back, since its end is not in sight. */
  private void cut(boolean whole) {
    BitSet last = ends.find(keys());
    int count = whole ? run.size() : last.length();
    for (int i = 0; i < count; i++) {
      ready.add(last.get(i) ? run.get(i).followedBy(Break.BLOCK) : run.get(i));
    }
    run.subList(0, count).clear();
  }
}
