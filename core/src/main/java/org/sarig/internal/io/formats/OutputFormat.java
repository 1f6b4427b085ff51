package org.sarig.internal.io.formats;

import java.io.Writer;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.sarig.internal.corpus.Sentence;

/** The formats that Sarig writes. Where one has ids, sentences without one are numbered from 1. */
public enum OutputFormat {
  CONLLU,
  CONLLX,
  /** YAP's lattices, with all arcs. */
  LATTICE,
  /** YAP's lattices, with the chosen path only. */
  MAPPING,
  /** All arcs, with the chosen ones anchored to their words. */
  CONLLUL,
  /** YAP's input: a token a line. */
  TOKENS,
  /** A sentence a line. */
  TEXT,
  HTML,
  /** A bracketed phrase-structure tree a line. */
  PTB;

  /** Starts a document. The caller ends it with {@link SentenceWriter#finish}. */
  public SentenceWriter open(Writer out) {
    return switch (this) {
      case CONLLU -> new BlockWriter(out, ConlluLayout::append);
      case CONLLX -> unnumbered(out, PlainLayouts::appendConllx);
      case LATTICE -> unnumbered(out, LatticeLayouts::appendLattice);
      case MAPPING -> unnumbered(out, LatticeLayouts::appendMapping);
      case CONLLUL -> new BlockWriter(out, LatticeLayouts::appendConllul);
      case TOKENS -> unnumbered(out, PlainLayouts::appendTokens);
      case TEXT -> unnumbered(out, PlainLayouts::appendLine);
      case HTML -> new HtmlWriter(out);
      case PTB -> new BracketedWriter(out);
    };
  }

  /** Starts a document of CoNLL-U whose sentences have no comment "text". */
  public static SentenceWriter conlluWithoutText(Writer out) {
    return new BlockWriter(out, ConlluLayout::appendWithoutText);
  }

  public boolean hasIds() {
    return this == CONLLU || this == CONLLUL;
  }

  /** Says whether the format has room for the readings that were not chosen. */
  public boolean showsLattices() {
    return this == LATTICE || this == CONLLUL || this == HTML;
  }

  /** Returns the name that users give it, which is also the extension of its files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static SentenceWriter unnumbered(Writer out, BiConsumer<StringBuilder, Sentence> layout) {
    return new BlockWriter(out, (rows, sentence, number) -> layout.accept(rows, sentence));
  }
}
