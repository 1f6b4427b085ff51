package org.sarig.internal.model;

import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.DictionaryAnalyzer;
import org.sarig.internal.analyzer.LearnedAnalyzer;
import org.sarig.internal.analyzer.heblex.HeblexAnalyzer;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.io.modelfile.SectionReader;

/** The kinds of morphological analyzer. */
public enum AnalyzerKind {
  /** Prefixes, hosts, a lexicon and a guesser. */
  LEARNED,

  /** The whole-token dictionary of More and Tsarfaty (2016). */
  DICTIONARY,
  /**
   * Their analyzer for the BGU lexicon. It is read from that lexicon's files, and learns nothing.
   */
  HEBLEX;

  Analyzer read(SectionReader in, Lexicon lexicon) {
    return switch (this) {
      case LEARNED -> LearnedAnalyzer.read(in, lexicon);
      case DICTIONARY -> DictionaryAnalyzer.read(in);
      case HEBLEX -> HeblexAnalyzer.read(in);
    };
  }

  static AnalyzerKind of(Analyzer analyzer) {
    return analyzer instanceof LearnedAnalyzer
        ? LEARNED
        : analyzer instanceof HeblexAnalyzer ? HEBLEX : DICTIONARY;
  }
}
