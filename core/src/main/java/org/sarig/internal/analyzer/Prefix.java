package org.sarig.internal.analyzer;

import java.util.List;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Morpheme;

/** The letters before a host, and the words that they stand for, written or not. */
record Prefix(String text, List<Morpheme> words) {
  static final Prefix NONE = new Prefix("", List.of());

  void write(SectionWriter out) {
    out.writeString(text);
    Morphemes.writeAll(out, words);
  }

  static Prefix read(SectionReader in) {
    return new Prefix(in.readString(), Morphemes.readAll(in));
  }
}
