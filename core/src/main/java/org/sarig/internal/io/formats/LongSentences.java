package org.sarig.internal.io.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;

/**
 * Cuts the sentences of another reader at a number of tokens. The pieces of a sentence "s7" are
 * "s7.1", "s7.2" and so on. They keep the words, but nothing that counts words from the old start.
 */
public final class LongSentences implements SentenceReader {
  /** Far more than any real sentence has, and few enough to decode in a small heap. */
  public static final int MAX_TOKENS = 5_000;

  private final SentenceReader reader;
  private final Queue<Sentence> pieces = new ArrayDeque<>();

  public LongSentences(SentenceReader reader) {
    this.reader = reader;
  }

  @Override
  public @Nullable Sentence read() {
    if (pieces.isEmpty()) {
      Sentence sentence = reader.read();
      if (sentence == null || sentence.tokens().size() <= MAX_TOKENS) {
        return sentence;
      }
      List<Token> tokens = sentence.tokens();
      for (int first = 0; first < tokens.size(); first += MAX_TOKENS) {
        pieces.add(piece(sentence, first, Math.min(first + MAX_TOKENS, tokens.size())));
      }
    }
    return pieces.remove();
  }

  private Sentence piece(Sentence whole, int first, int end) {
    int begin = whole.tokens().get(first).begin();
    List<Token> tokens = new ArrayList<>();
    for (Token token : whole.tokens().subList(first, end)) {
      List<Word> words = new ArrayList<>();
      for (Word word : token.words()) {
        words.add(new Word(word.morpheme(), Word.NO_HEAD, "", "", word.misc(), word.probability()));
      }
      tokens.add(
          new Token(
              token.form(),
              token.begin() - begin,
              token.spaceAfter(),
              token.misc(),
              token.lattice(),
              words));
    }
    return new Sentence(
        whole.id().isEmpty() ? "" : whole.id() + '.' + (first / MAX_TOKENS + 1),
        whole.text().substring(begin, whole.tokens().get(end - 1).end()),
        tokens,
        first == 0 ? Comments.withoutIdAndText(whole.comments()) : List.of(),
        List.of());
  }
}
