package org.sarig.server.internal;

import org.sarig.internal.io.formats.LongSentences;
import org.sarig.internal.io.formats.SentenceReader;

/**
 * A request that has arrived whole, and has its turn.
 *
 * @param query still percent-encoded; empty if there is none
 * @param contentType empty if there is none
 */
record Request(String query, String contentType, Spool body, Workers.Turn turn) {
  /** Reads sentences as the command does, and lets other requests run between each two. */
  SentenceReader paced(SentenceReader reader) {
    SentenceReader bounded = new LongSentences(reader);
    return () -> {
      turn.share();
      return bounded.read();
    };
  }
}
