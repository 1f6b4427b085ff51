package org.sarig.internal.model;

import java.util.List;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.lattice.Evidence;
import org.sarig.internal.lattice.HostEvidence;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;

/** Analyzes the letter or the number of a clause: it is tagged as the model tags a digit. */
record NumeralAnalyzer(Analyzer analyzer) implements AnalyzerFilter {
  @Override
  public Readings analyze(String key) {
    Reading digit = analyzer.analyze("1").all().get(0);
    Morpheme word = digit.hostWord().withForm(key);
    Evidence evidence = new Evidence(HostEvidence.counted(key, 0, 0), 0, 0, 1);
    return new Readings(
        key,
        List.of(
            new Reading(List.of(word.withLemma(word.lemma().isEmpty() ? "" : key)), 0, evidence)));
  }

  @Override
  public Analyzer with(WordList words) {
    return new NumeralAnalyzer(analyzer.with(words));
  }
}
