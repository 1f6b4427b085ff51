package org.sarig.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.text.Chunk.Break;

/**
 * Decides whether a single line end is a mere wrap, or ends a headline or a list item.
 *
 * <p>A wrapped line is full: the next word would not have fitted in the width of the lines around
 * it. Full lines also occur by chance in lists, so they must lead to the end of a sentence, or be
 * the rule in their paragraph. A line that stops at a comma, or at a word that ends no sentence in
 * the treebank, goes on whatever its width. The lines of a subtitle are always wraps, and those of
 * a chat never.
 */
final class LineJoiner implements Chunks {
  /** How many lines before and after count as evidence. */
  private static final int REACH = 5;

  /** Below this width, one full line alone is more likely a headline. */
  private static final int NARROW = 35;

  private final ChunkScanner scanner;
  private final SentenceEnds ends;
  private final Rules rules;

  /** Lines of one paragraph around the current one. */
  private final List<Line> window = new ArrayList<>();

  private int current = -1;
  private boolean afterWrap;

  /** Whether the paragraph has had a subtitle's time code, or the stamp of a chat's message. */
  private boolean inSubtitle;

  private boolean inChat;
  private Iterator<Chunk> chunks = Collections.emptyIterator();

  LineJoiner(ChunkScanner scanner, SentenceEnds ends, Rules rules) {
    this.rules = rules;
    this.scanner = scanner;
    this.ends = ends;
  }

  /** Gives the next chunk, which is never followed by {@link Break#LINE}. */
  @Override
  public @Nullable Chunk next() {
    if (!chunks.hasNext() && !advance()) {
      return null;
    }
    Chunk chunk = chunks.next();
    if (chunk.after() != Break.LINE) {
      return chunk;
    }
    readAhead(REACH);
    afterWrap = current + 1 < window.size() && isWrap();
    return chunk.followedBy(afterWrap ? Break.SPACE : Break.BLOCK);
  }

  private boolean advance() {
    if (current >= 0 && window.get(current).last().after() == Break.BLOCK) {
      window.clear();
      current = -1;
      afterWrap = false;
      inSubtitle = false;
      inChat = false;
    } else if (current == REACH) {
      window.remove(0);
      current--;
    }
    readAhead(1);
    if (current + 1 == window.size()) {
      return false;
    }
    Line line = window.get(++current);
    boolean startsLine = current == 0 || window.get(current - 1).last().after() != Break.SPACE;
    if (rules.isEveryday() && startsLine) {
      inSubtitle |= Stamps.isTimeCode(line);
      inChat |= Stamps.isMessage(line);
    }
    chunks = line.chunks().iterator();
    return true;
  }

  private void readAhead(int lines) {
    while (window.size() <= current + lines) {
      Break before = window.isEmpty() ? Break.LINE : window.get(window.size() - 1).last().after();
      Line line = before == Break.BLOCK ? null : Line.read(scanner, before == Break.SPACE);
      if (line == null) {
        return;
      }
      window.add(line);
    }
  }

  private boolean isWrap() {
    Line line = window.get(current);
    Line next = window.get(current + 1);
    if (rules.isEveryday()
        && (inChat
            || Stamps.isMessage(next)
            || Stamps.isTimeCode(line)
            || Stamps.isTimeCode(next))) {
      return false;
    }
    if (inSubtitle) {
      // A dash brings in another speaker, and a lone number is that of the next subtitle.
      boolean beforeTimeCode =
          current + 2 < window.size() && Stamps.isTimeCode(window.get(current + 2));
      return !next.first().key().startsWith("-") && !(beforeTimeCode && next.chunks().size() == 1);
    }
    int width = widest();
    // Text set in a proportional font, or wrapped by hand, is ragged.
    int ragged = width * (window.size() > 2 ? 8 : 9) / 10;
    if (line.isInvisible() || next.isInvisible() || (next.isListItem() && isInList(line, ragged))) {
      return false;
    }
    if (line.chunks().size() > 2 && ends.mustGoOn(line.last().key(), next.first().key())) {
      return true;
    }
    if (width > Line.MAX_WRAP_WIDTH || !isFull(current, ragged)) {
      return false;
    }
    boolean isProse = window.stream().anyMatch(Line::isPunctuated);
    if (!isProse) {
      return width >= NARROW && window.size() > 2 && isAllFull(0, width);
    }
    boolean midSentence =
        afterWrap && !SentenceEnds.endsInStop(window.get(current - 1).last().key());
    return midSentence
        || line.hasStop()
        || leadsToStop(ragged, width)
        || (isAllFull(current, width) && (width >= NARROW || window.size() > REACH));
  }

  /** A dash or a number may also come first on a line by chance; in a list it has company. */
  private boolean isInList(Line line, int width) {
    return line.last().key().endsWith(":")
        || !isFull(current, width)
        || window.stream().filter(Line::isListItem).count() > 1;
  }

  /** A lone address may stick out of a wrapped paragraph, so one-word lines are left out. */
  private int widest() {
    int width = 0;
    for (Line line : window) {
      if (line.chunks().size() > 1 || line.width() <= NARROW) {
        width = Math.max(width, line.width());
      }
    }
    return width;
  }

  private boolean isFull(int index, int width) {
    return window.get(index).width() + 1 + window.get(index + 1).first().key().length() > width;
  }

  private boolean leadsToStop(int ragged, int width) {
    for (int i = current + 1; i < window.size(); i++) {
      if (window.get(i).hasStop()) {
        return width >= NARROW || (i > current + 1 && width >= NARROW / 2);
      }
      if (i + 1 < window.size() && !isFull(i, ragged)) {
        return false;
      }
    }
    return false;
  }

  private boolean isAllFull(int from, int width) {
    for (int i = from; i + 1 < window.size(); i++) {
      if (!isFull(i, width)) {
        return false;
      }
    }
    return true;
  }
}
