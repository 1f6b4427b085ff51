package org.sarig.internal.model;

import java.util.List;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.DictionaryAnalyzer;
import org.sarig.internal.analyzer.LearnedAnalyzer;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.Tuning;

/** The kinds of morphological analyzer. */
public enum AnalyzerKind {
  /** Prefixes, hosts, a lexicon and a guesser. */
  LEARNED,

  /** The whole-token dictionary of More and Tsarfaty (2016). */
  DICTIONARY;

  /** Learns from sentences whose words are in normalized spelling. */
  public Analyzer learn(List<Sentence> sentences, Lexicon lexicon, Tuning tuning) {
    return this == LEARNED
        ? LearnedAnalyzer.learn(sentences, lexicon, tuning)
        : DictionaryAnalyzer.learn(sentences);
  }

  Analyzer read(SectionReader in, Lexicon lexicon) {
    return this == LEARNED ? LearnedAnalyzer.read(in, lexicon) : DictionaryAnalyzer.read(in);
  }

  static AnalyzerKind of(Analyzer analyzer) {
    return analyzer instanceof LearnedAnalyzer ? LEARNED : DICTIONARY;
  }
}
