package org.sarig.internal.text;

import org.jspecify.annotations.Nullable;

/** The chunks of one text, in order. */
interface Chunks {
  /** Gives the next chunk, or null at the end. */
  @Nullable Chunk next();
}
