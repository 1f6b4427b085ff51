package org.sarig.internal.io.formats;

import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;

/** Lays out the formats that have neither comments nor lattices. */
final class PlainLayouts {
  private PlainLayouts() {}

  static void appendConllx(StringBuilder rows, Sentence sentence) {
    int id = 0;
    for (Token token : sentence.tokens()) {
      for (Word word : token.wordsOrWhole()) {
        Cells.morpheme(rows.append(++id), word.morpheme());
        Cells.attachment(rows, word);
        rows.append("\t_\t_\n");
      }
    }
    rows.append('\n');
  }

  static void appendTokens(StringBuilder rows, Sentence sentence) {
    for (Token token : sentence.tokens()) {
      Cells.text(rows, token.form());
      rows.append('\n');
    }
    rows.append('\n');
  }

  static void appendLine(StringBuilder rows, Sentence sentence) {
    Comments.appendText(rows, sentence);
    rows.append('\n');
  }
}
