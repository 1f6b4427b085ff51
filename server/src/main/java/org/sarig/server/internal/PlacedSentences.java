package org.sarig.server.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.io.formats.SentenceReader;

/** Notes in each token's MISC where it stands in the text, and any unusual space around it. */
final class PlacedSentences implements SentenceReader {
  private final SentenceReader reader;
  private final String text;
  private final boolean withSpaces;
  private final boolean withRanges;

  /** The space after a sentence ends where the next one starts, so that is read ahead. */
  private @Nullable Sentence ahead;

  private int offset;
  private int codePoints;

  PlacedSentences(SentenceReader reader, String text, boolean withSpaces, boolean withRanges) {
    this.reader = reader;
    this.text = text;
    this.withSpaces = withSpaces;
    this.withRanges = withRanges;
    ahead = reader.read();
  }

  @Override
  public @Nullable Sentence read() {
    Sentence sentence = ahead;
    if (sentence == null) {
      return null;
    }
    ahead = reader.read();
    List<Token> tokens = sentence.tokens();
    Token following = ahead == null ? null : ahead.tokens().get(0);
    List<Token> placed = new ArrayList<>(tokens.size());
    for (int t = 0; t < tokens.size(); t++) {
      placed.add(place(tokens.get(t), t + 1 < tokens.size() ? tokens.get(t + 1) : following));
    }
    return sentence.withTokens(placed);
  }

  private Token place(Token token, @Nullable Token next) {
    int begin = text.indexOf(token.form(), offset);
    int end = begin + token.form().length();
    StringJoiner misc = new StringJoiner("|");
    if (withSpaces) {
      String after =
          text.substring(end, next == null ? text.length() : text.indexOf(next.form(), end));
      if (!after.isEmpty() && (next == null || !after.equals(" "))) {
        misc.add(Spaces.AFTER + Spaces.escape(after));
      }
      if (offset == 0 && begin > 0) {
        misc.add(Spaces.BEFORE + Spaces.escape(text.substring(0, begin)));
      }
    }
    int first = advanceTo(begin);
    int last = advanceTo(end);
    if (withRanges) {
      misc.add("TokenRange=" + first + ":" + last);
    }
    return new Token(
        token.form(), token.begin(), token.spaceAfter(), misc.toString(), null, List.of());
  }

  private int advanceTo(int newOffset) {
    codePoints += text.codePointCount(offset, newOffset);
    offset = newOffset;
    return codePoints;
  }
}
