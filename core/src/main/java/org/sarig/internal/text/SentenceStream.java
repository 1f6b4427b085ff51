package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The sentences of one text, found as it is read. A sentence's text runs from its first token to
 * its last, as typed, so it may hold line ends; the spans count from its start.
 */
public final class SentenceStream implements Iterator<TokenizedText> {
  private record Found(TokenizedText sentence, long begin, boolean spaceAfter) {}

  private final Upcoming chunks;
  private final Stops stops;
  private final Rules rules;
  private final Tokenizer tokenizer;
  private final Regrouping regrouping;
  private final @Nullable SentenceEnds ends;
  private final Queue<Found> found = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private final List<Span> tokens = new ArrayList<>();
  private long begin;
  private long lastBegin;
  private boolean lastSpaceAfter;
  private boolean inQuotes;
  private boolean inBrackets;
  private boolean hasWord;
  private boolean touchesPrevious;

  /** Without {@code ends}, only a block's end and the length limit end a sentence. */
  SentenceStream(
      Chunks source,
      Tokenizer tokenizer,
      Regrouping regrouping,
      @Nullable SentenceEnds ends,
      Rules rules) {
    this.regrouping = regrouping;
    this.chunks = new Upcoming(source);
    this.stops = rules.isEveryday() ? new EverydayStops(chunks) : new OriginalStops(chunks);
    this.rules = rules;
    this.tokenizer = tokenizer;
    this.ends = ends;
  }

  @Override
  public boolean hasNext() {
    while (found.isEmpty()) {
      Chunk chunk = chunks.next();
      if (chunk == null) {
        return false;
      }
      add(chunk, chunks.key(0));
      touchesPrevious = rules.isEveryday() && chunk.touchesNext();
    }
    return true;
  }

  @Override
  public TokenizedText next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Found next = found.remove();
    lastBegin = next.begin();
    lastSpaceAfter = next.spaceAfter();
    return next.sentence();
  }

  /** Gives the offset in the whole text of the sentence that {@link #next} returned last. */
  public long begin() {
    return lastBegin;
  }

  /** Says whether white space, or the end of the text, follows that sentence. */
  public boolean spaceAfter() {
    return lastSpaceAfter;
  }

  private void add(Chunk chunk, String following) {
    int[] cuts = tokenizer.ends(chunk, following);
    if (tokens.size() + cuts.length > Segmenter.MAX_TOKENS) {
      finish(!touchesPrevious);
    }
    String key = chunk.key();
    Period period = stops.begin(chunk);
    cuts = period.recut(chunk, cuts);
    boolean isListMarker = period == Period.MARKER || (tokens.isEmpty() && Line.isMarker(chunk));
    for (int i = 0, from = 0; i < cuts.length; from = cuts[i++]) {
      if (tokens.size() == Segmenter.MAX_TOKENS) {
        finish(false);
      }
      addToken(chunk, from, cuts[i]);
      if (ends != null && hasWord && !isListMarker && SentenceEnds.isStop(key.charAt(from))) {
        if (isGluedSentence(key, from, cuts[i])) {
          finish(false);
        } else if (!following.isEmpty() && key.length() - cuts[i] < 64) {
          stops.see(chunk, from, cuts[i], inQuotes || inBrackets);
        }
      }
    }
    if (following.isEmpty() || stops.ends(chunk, ends != null && ends.isFinalWord(key))) {
      finish(!chunk.touchesNext());
    } else if (!tokens.isEmpty()) {
      text.append(chunk.gap());
    }
  }

  /** Finds a stop between two native words with the space forgotten. */
  private static boolean isGluedSentence(String key, int from, int to) {
    return to == from + 1
        && from > 1
        && to + 1 < key.length()
        && (LANGUAGE.isLetter(key.charAt(from - 1)) || key.charAt(from - 1) == ')')
        && LANGUAGE.isLetter(key.charAt(to));
  }

  private void addToken(Chunk chunk, int keyBegin, int keyEnd) {
    int from = chunk.spelling().typedOffset(keyBegin);
    int to = chunk.spelling().typedOffset(keyEnd);
    if (tokens.isEmpty()) {
      begin = chunk.begin() + from;
    }
    tokens.add(new Span(text.length(), text.length() + to - from));
    if (to - from == chunk.typed().length()) {
      text.append(chunk.typed());
    } else {
      text.append(chunk.typed(), from, to);
    }
    int first = chunk.key().codePointAt(keyBegin);
    hasWord |= Characters.isWordPart(first);
    if (first == '"') {
      inQuotes = keyEnd < chunk.key().length() && Characters.isWordPart(chunk.key().charAt(keyEnd));
    } else if (first == '(' || first == ')') {
      inBrackets = first == '(';
    }
  }

  private void finish(boolean spaceAfter) {
    if (!tokens.isEmpty()) {
      String typed = text.substring(0, tokens.get(tokens.size() - 1).end());
      publish(typed, regrouping.apply(typed, tokens), spaceAfter);
    }
    text.setLength(0);
    tokens.clear();
    inQuotes = false;
    inBrackets = false;
    hasWord = false;
    stops.reset();
  }

  /** Parted runs may have made the sentence too long. */
  private void publish(String typed, List<Span> all, boolean spaceAfter) {
    for (int first = 0; first < all.size(); first += Segmenter.MAX_TOKENS) {
      int next = Math.min(all.size(), first + Segmenter.MAX_TOKENS);
      int from = all.get(first).begin();
      int to = all.get(next - 1).end();
      List<Span> own = all.subList(first, next);
      found.add(
          new Found(
              new TokenizedText(
                  typed.substring(from, to),
                  from == 0
                      ? own
                      : own.stream()
                          .map(span -> new Span(span.begin() - from, span.end() - from))
                          .toList()),
              begin + from,
              next == all.size() ? spaceAfter : to < all.get(next).begin()));
    }
  }
}
