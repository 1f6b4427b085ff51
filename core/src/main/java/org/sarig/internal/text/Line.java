package org.sarig.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.text.Chunk.Break;

/**
 * A line of text, or a piece of one that is too wide to be wrapped.
 *
 * @param width the visible characters up to its end, so points and direction marks do not count
 */
record Line(List<Chunk> chunks, int width, boolean hasStop, boolean isListItem) {
  /** Nobody wraps text at more columns than this. */
  static final int MAX_WRAP_WIDTH = 200;

  private static final Pattern LIST_MARKER =
      Pattern.compile("[-*+>]|#{1,6}|[•·▪■●○◦‣⁃►✓✔].*|\\(?(\\d{1,2}(\\.\\d{1,2}){0,3}|\\p{L})[.)]");

  /** Reads the next line; {@code continued} says that the last piece stopped short of its end. */
  static @Nullable Line read(ChunkScanner scanner, boolean continued) {
    List<Chunk> chunks = new ArrayList<>();
    int width = -1;
    boolean hasStop = false;
    for (Chunk chunk = scanner.next(); chunk != null; chunk = scanner.next()) {
      chunks.add(chunk);
      width += chunk.key().length() + 1;
      hasStop |= SentenceEnds.endsInStop(chunk.key()) && !(chunks.size() == 1 && isMarker(chunk));
      if (chunk.after() != Break.SPACE || width > MAX_WRAP_WIDTH) {
        break;
      }
    }
    if (chunks.isEmpty()) {
      return null;
    }
    boolean isListItem = !continued && chunks.size() > 1 && isMarker(chunks.get(0));
    return new Line(chunks, continued ? MAX_WRAP_WIDTH + 1 : width, hasStop, isListItem);
  }

  static boolean isMarker(Chunk chunk) {
    String key = chunk.key();
    boolean startsWithWord =
        key.length() > 1 && Character.isLetter(key.charAt(0)) && Character.isLetter(key.charAt(1));
    return !startsWithWord && LIST_MARKER.matcher(key).matches();
  }

  Chunk first() {
    return chunks.get(0);
  }

  Chunk last() {
    return chunks.get(chunks.size() - 1);
  }

  boolean isPunctuated() {
    return hasStop || chunks.stream().anyMatch(chunk -> chunk.key().endsWith(","));
  }

  boolean isInvisible() {
    return chunks.size() == 1 && ChunkScanner.isInvisible(first());
  }
}
