package org.sarig.internal.io.formats;

import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.sarig.internal.text.Segmenter;

/** The formats that Sarig reads. */
public enum InputFormat {
  /** Running text. */
  TEXT,
  /** A sentence a line. */
  LINES,
  /** YAP's input: a token a line. */
  TOKENS,
  CONLLU,
  /** It has no surface tokens, so each word is a token. */
  CONLLX,
  /** YAP's lattices. */
  LATTICE,
  /** YAP's lattices with one path, which gives the words. */
  MAPPING,
  CONLLUL,
  /** Bracketed phrase-structure trees. They have no surface tokens, so each word is a token. */
  PTB;

  /**
   * Starts to read.
   *
   * @param name what error messages call the input
   * @param segmenter asked for only if the format {@link #needsSegmenter}
   */
  public SentenceReader open(Reader in, String name, Supplier<Segmenter> segmenter) {
    return switch (this) {
      case TEXT -> TextReaders.text(in, segmenter.get());
      case LINES -> TextReaders.lines(new Lines(in, name), segmenter.get());
      case TOKENS -> new TokensReader(new Lines(in, name));
      case CONLLU -> ConlluReader.conllu(new Lines(in, name));
      case CONLLX -> ConlluReader.conllx(new Lines(in, name));
      case LATTICE -> YapLatticeReader.lattices(new Lines(in, name));
      case MAPPING -> YapLatticeReader.mappings(new Lines(in, name));
      case CONLLUL -> new ConllulReader(new Lines(in, name));
      case PTB -> new BracketedReader(new Lines(in, name));
    };
  }

  /** Starts to read without a model. Plain text is then cut by the usual conventions. */
  public SentenceReader open(Reader in, String name) {
    return open(in, name, () -> Segmenter.learn(List.of()));
  }

  public boolean needsSegmenter() {
    return this == TEXT || this == LINES;
  }

  /** Returns the name that users give it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
