package org.sarig.internal.io.formats;

import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;

/** Writes the cells of the tabular formats, so that no text can break a row. */
final class Cells {
  private Cells() {}

  /** Writes a tab, then the value, or "_" if there is none. */
  static void next(StringBuilder out, String value) {
    out.append('\t');
    text(out, value.isEmpty() ? "_" : value);
  }

  /** These formats have no escapes, so a tab or a line break inside a value becomes a space. */
  static void text(StringBuilder out, String value) {
    int start = out.length();
    out.append(value);
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c <= '\r' && (c == '\t' || c == '\n' || c == '\r')) {
        out.setCharAt(start + i, ' ');
      }
    }
  }

  /** Writes five cells: form, lemma, coarse tag, fine tag and features. */
  static void morpheme(StringBuilder out, Morpheme morpheme) {
    next(out, morpheme.form());
    next(out, morpheme.lemma());
    next(out, morpheme.upos());
    next(out, morpheme.xpos());
    next(out, morpheme.features());
  }

  /** Writes the cells HEAD and DEPREL. */
  static void attachment(StringBuilder out, Word word) {
    if (word.head() == Word.NO_HEAD) {
      out.append("\t_");
    } else {
      out.append('\t').append(word.head());
    }
    next(out, word.relation());
  }
}
