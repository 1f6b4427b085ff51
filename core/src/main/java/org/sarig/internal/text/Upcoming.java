package org.sarig.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.text.Chunk.Break;

/** Hands out chunks, and shows those that follow the current one in its block. */
final class Upcoming {
  private final Chunks source;
  private final List<Chunk> ahead = new ArrayList<>();

  /** Whether the last chunk that was read ends its block. */
  private boolean atBlockEnd;

  Upcoming(Chunks source) {
    this.source = source;
  }

  @Nullable Chunk next() {
    return ahead.isEmpty() ? read() : ahead.remove(0);
  }

  /** Gives a chunk to come, 0 being the nearest; null past the end of the block. */
  @Nullable Chunk peek(int distance) {
    while (ahead.size() <= distance && !atBlockEnd) {
      Chunk chunk = read();
      if (chunk != null) {
        ahead.add(chunk);
      }
    }
    return distance < ahead.size() ? ahead.get(distance) : null;
  }

  /** Gives that chunk's key, which is empty past the end of the block. */
  String key(int distance) {
    Chunk chunk = peek(distance);
    return chunk == null ? "" : chunk.key();
  }

  private @Nullable Chunk read() {
    Chunk chunk = source.next();
    atBlockEnd = chunk == null || chunk.after() == Break.BLOCK;
    return chunk;
  }
}
