package org.sarig.internal.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;

/**
 * Writes CoNLL-U. Sentences without an id are numbered from 1. Every word of a corpus passes
 * through here, hence one reused buffer and no patterns or format strings.
 */
final class ConlluWriter implements SentenceWriter {
  private final Writer out;
  private final StringBuilder rows = new StringBuilder();
  private long sentences;

  ConlluWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(Sentence sentence) throws IOException {
    if (sentence.tokens().isEmpty()) {
      return;
    }
    rows.setLength(0);
    Comments.append(rows, sentence, ++sentences);
    int id = 0;
    int emptyNodes = appendEmptyNodes(sentence.emptyNodes(), 0, id);
    for (Token token : sentence.tokens()) {
      List<Word> words = Cells.words(token);
      if (words.size() > 1) {
        appendRange(token, id + 1, id + words.size());
      }
      for (Word word : words) {
        Morpheme morpheme = word.morpheme();
        String misc = Misc.withProbability(word.misc(), word.probability());
        if (words.size() == 1) {
          morpheme = morpheme.withForm(token.form());
          misc = Misc.withSpacing(Misc.join(token.misc(), misc), token.spaceAfter());
        }
        Cells.morpheme(rows.append(++id), morpheme);
        Cells.attachment(rows, word);
        Cells.next(rows, word.deps());
        Cells.next(rows, misc);
        rows.append('\n');
        emptyNodes = appendEmptyNodes(sentence.emptyNodes(), emptyNodes, id);
      }
    }
    out.append(rows.append('\n'));
  }

  private void appendRange(Token token, int first, int last) {
    Cells.next(rows.append(first).append('-').append(last), token.form());
    rows.append("\t_\t_\t_\t").append(Misc.has(token.misc(), Misc.TYPO) ? Misc.TYPO : "_");
    rows.append("\t_\t_\t_");
    Cells.next(rows, Misc.withSpacing(Misc.without(token.misc(), Misc.TYPO), token.spaceAfter()));
    rows.append('\n');
  }

  /** Writes the empty nodes that follow a word, and returns how many are written by now. */
  private int appendEmptyNodes(List<String> nodes, int written, int word) {
    int next = written;
    while (next < nodes.size() && nodes.get(next).startsWith(word + ".")) {
      rows.append(nodes.get(next++)).append('\n');
    }
    return next;
  }
}
