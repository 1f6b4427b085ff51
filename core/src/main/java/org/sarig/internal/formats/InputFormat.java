package org.sarig.internal.formats;

import java.io.Reader;
import java.util.Locale;

/** The formats that Sarig reads. */
public enum InputFormat {
  TOKENS,
  CONLLU,
  CONLLX;

  /**
   * Starts to read.
   *
   * @param name what error messages call the input
   */
  public SentenceReader open(Reader in, String name) {
    Lines lines = new Lines(in, name);
    return switch (this) {
      case TOKENS -> new TokensReader(lines);
      case CONLLU -> ConlluReader.conllu(lines);
      case CONLLX -> ConlluReader.conllx(lines);
    };
  }

  /** Returns the name that users give it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
