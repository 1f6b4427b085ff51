package org.sarig.internal.io.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.text.Characters;

/**
 * Reads plain text into sentences with their {@link TextMarks}. It stands between the input and the
 * reader of the format, and keeps only the text that no sentence has taken yet, so it streams.
 */
public final class MarkedText implements SentenceReader {
  private final Reader in;
  private final String name;
  private final boolean offsets;
  private final TextMarks.Marker marker;
  private final SentenceReader sentences;
  private final StringBuilder window = new StringBuilder();
  private final char[] buffer = new char[8192];

  /** How much of the window the format's reader has had, and how much the sentences have taken. */
  private int served;

  private int taken;

  /** Starts to read; {@code name} is for errors, and {@code id}, if not empty, for "newdoc". */
  public MarkedText(
      Reader in, String name, String id, TextMarks marks, Function<Reader, SentenceReader> format) {
    this.in = in;
    this.name = name;
    this.offsets = marks.offsets();
    this.marker = marks.start(id);
    this.sentences = format.apply(new Tap());
  }

  @Override
  public @Nullable Sentence read() {
    Sentence sentence = sentences.read();
    if (sentence == null) {
      return null;
    }
    List<Token> tokens = sentence.tokens();
    int begin = window.indexOf(tokens.get(0).form(), taken);
    String before = window.substring(taken, begin);
    taken = begin + sentence.text().length();
    // Only offsets need the gap after a sentence, which may mean waiting for the next one.
    while (offsets
        && (taken < window.length() || fill())
        && Characters.isSpace(window.charAt(taken))) {
      taken++;
    }
    List<TextMarks.Typed> typed = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      int next = i + 1 < tokens.size() ? begin + tokens.get(i + 1).begin() : taken;
      typed.add(
          new TextMarks.Typed(
              tokens.get(i).form(), window.substring(begin + tokens.get(i).end(), next)));
    }
    int spent = Math.min(served, taken);
    if (spent > window.length() / 2) {
      window.delete(0, spent);
      served -= spent;
      taken -= spent;
    }
    return marker.mark(sentence, before, typed, false);
  }

  private boolean fill() {
    try {
      int count = in.read(buffer);
      window.append(buffer, 0, Math.max(0, count));
      return count >= 0;
    } catch (IOException e) {
      throw IoErrors.cannotRead(name, e);
    }
  }

  private final class Tap extends Reader {
    @Override
    public int read(char[] target, int offset, int length) {
      if (served == window.length() && !fill()) {
        return -1;
      }
      int count = Math.min(length, window.length() - served);
      window.getChars(served, served + count, target, offset);
      served += count;
      return count;
    }

    /** Leaves the input open for whoever opened it. */
    @Override
    public void close() {}
  }
}
