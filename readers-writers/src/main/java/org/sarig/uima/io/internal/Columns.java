package org.sarig.uima.io.internal;

import java.util.List;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;

/** Which columns of a CoNLL table to keep. */
public record Columns(boolean upos, boolean xpos, boolean lemma, boolean features, boolean syntax) {
  public Sentence select(Sentence sentence) {
    if (upos && xpos && lemma && features && syntax) {
      return sentence;
    }
    // Empty nodes exist only for the enhanced dependencies.
    return new Sentence(
        sentence.id(),
        sentence.text(),
        sentence.mapWords(this::select).tokens(),
        sentence.comments(),
        syntax ? sentence.emptyNodes() : List.of());
  }

  private Word select(Word word) {
    Morpheme all = word.morpheme();
    Morpheme kept =
        new Morpheme(
            all.form(),
            lemma ? all.lemma() : "",
            upos ? all.upos() : "",
            xpos ? all.xpos() : "",
            features ? all.features() : "");
    return syntax
        ? word.withMorpheme(kept)
        : new Word(kept, Word.NO_HEAD, "", "", word.misc(), word.probability());
  }
}
