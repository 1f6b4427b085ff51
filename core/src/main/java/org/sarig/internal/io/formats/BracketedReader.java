package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Brackets;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;

/**
 * Reads bracketed trees, each on one line or on several. The format does not say which words make
 * up a surface token, so each leaf is a token.
 */
final class BracketedReader implements SentenceReader {
  private final Lines lines;

  BracketedReader(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable Sentence read() {
    for (PhraseTree tree = readTree(); tree != null; tree = readTree()) {
      if (!tree.children().isEmpty()) {
        return sentenceOf(tree);
      }
    }
    return null;
  }

  /** Returns the next tree, which may be empty, or null at the end. */
  @Nullable PhraseTree readTree() {
    StringBuilder text = new StringBuilder();
    long first = 0;
    int open = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.isBlank()) {
        continue;
      }
      first = text.isEmpty() ? lines.number() : first;
      text.append(line).append(' ');
      open += line.chars().map(next -> next == '(' ? 1 : next == ')' ? -1 : 0).sum();
      if (open <= 0 || text.length() > Lines.MAX_LENGTH) {
        break;
      }
    }
    return text.isEmpty() ? null : Brackets.parse(text.toString(), lines.place(first));
  }

  static Sentence sentenceOf(PhraseTree tree) {
    List<PhraseTree> leaves = tree.leaves();
    Sentence bare = Sentence.ofForms(leaves.stream().map(PhraseTree::word).toList());
    List<Token> tokens = new ArrayList<>();
    for (PhraseTree leaf : leaves) {
      Morpheme word = new Morpheme(leaf.word(), "", leaf.label(), leaf.label(), "");
      tokens.add(bare.tokens().get(tokens.size()).withWords(List.of(new Word(word))));
    }
    return tree.addTo(bare.withTokens(tokens));
  }
}
