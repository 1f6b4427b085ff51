package org.sarig.internal.io.formats;

import java.io.IOException;
import java.io.Writer;
import org.sarig.internal.corpus.Brackets;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;

/** Writes a bracketed tree a line. A sentence that has no phrases gets its words under the root. */
final class BracketedWriter implements SentenceWriter {
  private final Writer out;

  BracketedWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(Sentence sentence) throws IOException {
    PhraseTree tree =
        PhraseTree.of(sentence)
            .orElseGet(() -> PhraseTree.phrase(PhraseTree.ROOT, PhraseTree.leavesOf(sentence)));
    out.write(Brackets.format(tree));
    out.write('\n');
  }
}
