package org.sarig.internal.analyzer;

import java.util.List;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Morpheme;

/** Stores morphemes in a model file. */
public final class Morphemes {
  private Morphemes() {}

  static void write(SectionWriter out, Morpheme word) {
    out.writeString(word.form());
    out.writeString(word.lemma());
    out.writeString(word.upos());
    out.writeString(word.xpos());
    out.writeString(word.features());
  }

  /** Tags are interned, so that comparing two equal ones never has to read them. */
  static Morpheme read(SectionReader in) {
    return new Morpheme(
        in.readString(),
        in.readString(),
        in.readString().intern(),
        in.readString().intern(),
        in.readString().intern());
  }

  public static void writeAll(SectionWriter out, List<Morpheme> words) {
    out.writeList(words, word -> write(out, word));
  }

  public static List<Morpheme> readAll(SectionReader in) {
    return List.copyOf(in.readList(() -> read(in)));
  }
}
