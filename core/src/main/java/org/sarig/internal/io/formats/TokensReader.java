package org.sarig.internal.io.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.text.Characters;

/**
 * Reads YAP's input: a token a line, and an empty line after each sentence. There are no comments,
 * so "#" is a token like any other. A list without empty lines is cut, so that it streams.
 */
final class TokensReader implements SentenceReader {
  /** So many lines are read before a file is taken for one of sentences. */
  private static final int SAMPLE = 100;

  private static final int SPACES_OF_SENTENCE = 3;

  private final Lines lines;
  private final Queue<Sentence> ahead = new ArrayDeque<>();
  private long tokens;
  private long spacedTokens;
  private long firstSpacedLine;

  TokensReader(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable Sentence read() {
    if (ahead.isEmpty()) {
      boolean more = readAhead();
      while (more && isMostlySpaced() && tokens < SAMPLE) {
        more = readAhead();
      }
      if (isMostlySpaced()) {
        throw lines.error(
            firstSpacedLine,
            "most lines hold several words, but this format has one token a line; for a sentence a line, use --from lines");
      }
    }
    return ahead.poll();
  }

  private boolean isMostlySpaced() {
    return 2 * spacedTokens > tokens;
  }

  private void count(String form) {
    tokens++;
    if (form.chars().filter(Characters::isSpace).count() >= SPACES_OF_SENTENCE
        && spacedTokens++ == 0) {
      firstSpacedLine = lines.number();
    }
  }

  private boolean readAhead() {
    List<String> forms = new ArrayList<>();
    long characters = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String form = Lines.strip(line);
      if (form.indexOf('\t') >= 0) {
        throw lines.error(lines.number(), "expected one token, found tab-separated columns");
      }
      if (!form.isEmpty()) {
        forms.add(form);
        count(form);
        characters += form.length();
      }
      if (form.isEmpty()
          ? !forms.isEmpty()
          : forms.size() == LongSentences.MAX_TOKENS || characters > Lines.MAX_LENGTH) {
        break;
      }
    }
    return !forms.isEmpty() && ahead.add(Sentence.ofForms(forms));
  }
}
