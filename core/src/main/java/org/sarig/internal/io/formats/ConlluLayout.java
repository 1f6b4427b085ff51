package org.sarig.internal.io.formats;

import java.util.List;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;

/**
 * Lays out CoNLL-U. Every word of a corpus passes through here, hence no patterns, streams or
 * format strings.
 */
final class ConlluLayout {
  private ConlluLayout() {}

  static void append(StringBuilder rows, Sentence sentence, long number) {
    Comments.append(rows, sentence, number);
    int id = 0;
    int emptyNodes = appendEmptyNodes(rows, sentence.emptyNodes(), 0, id);
    for (Token token : sentence.tokens()) {
      List<Word> words = token.wordsOrWhole();
      if (words.size() > 1) {
        appendRange(rows, token, id + 1, id + words.size());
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
        emptyNodes = appendEmptyNodes(rows, sentence.emptyNodes(), emptyNodes, id);
      }
    }
    rows.append('\n');
  }

  private static void appendRange(StringBuilder rows, Token token, int first, int last) {
    Cells.next(rows.append(first).append('-').append(last), token.form());
    rows.append("\t_\t_\t_\t").append(Misc.has(token.misc(), Misc.TYPO) ? Misc.TYPO : "_");
    rows.append("\t_\t_\t_");
    Cells.next(rows, Misc.withSpacing(Misc.without(token.misc(), Misc.TYPO), token.spaceAfter()));
    rows.append('\n');
  }

  /** Writes the empty nodes that follow a word, and returns how many are written by now. */
  private static int appendEmptyNodes(
      StringBuilder rows, List<String> nodes, int written, int word) {
    int next = written;
    while (next < nodes.size() && nodes.get(next).startsWith(word + ".")) {
      rows.append(nodes.get(next++)).append('\n');
    }
    return next;
  }

  static void appendWithoutText(StringBuilder rows, Sentence sentence, long number) {
    int start = rows.length();
    append(rows, sentence, number);
    while (rows.charAt(start) == '#') {
      int end = rows.indexOf("\n", start) + 1;
      if (Comments.value(rows.substring(start, end), Comments.TEXT) == null) {
        start = end;
      } else {
        rows.delete(start, end);
      }
    }
  }
}
