package org.sarig.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.text.ClauseMarkers;
import org.sarig.internal.text.Spelling;

/**
 * A clause after its {@link ClauseMarkers}. It is parsed without them, and they hang on its root.
 */
final class MarkedClause {
  private static final String MARKER = "dep";
  private static final String PUNCTUATION = "punct";

  private MarkedClause() {}

  static boolean suits(List<String> relations) {
    return relations.contains(MARKER) && relations.contains(PUNCTUATION);
  }

  /** Puts the tagged markers before the parsed clause. */
  static List<Token> join(List<Token> markers, Sentence clause) {
    int shift = markers.stream().mapToInt(token -> token.words().size()).sum();
    int root = shift + 1 + clause.words().stream().map(Word::head).toList().indexOf(0);
    List<Token> tokens = new ArrayList<>();
    int position = 0;
    int numeral = 0;
    for (Token token : markers) {
      boolean isNumeral = ClauseMarkers.isNumeral(token.form());
      boolean opens = Spelling.key(token.form()).equals("(");
      int size = token.words().size();
      numeral = isNumeral ? position + 1 : opens ? position + size + 1 : numeral;
      int head = isNumeral ? root : numeral;
      tokens.add(
          token.withWords(
              token.words().stream()
                  .map(word -> word.attached(head, isNumeral ? MARKER : PUNCTUATION))
                  .toList()));
      position += size;
    }
    tokens.addAll(
        clause
            .mapWords(
                word ->
                    word.head() > 0 ? word.attached(word.head() + shift, word.relation()) : word)
            .tokens());
    return tokens;
  }
}
