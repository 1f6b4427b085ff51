package org.sarig.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.lattice.Evidence;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.text.Proclitics;

/**
 * Cuts a prefix off the number, address or foreign word that it is typed onto. The change of script
 * shows the cut, so the readings that have it elsewhere are dropped.
 */
record GluedPrefixAnalyzer(Analyzer analyzer) implements AnalyzerFilter {
  /** How many readings of each part are paired, where the analyzer lacks the cut. */
  private static final int PER_PART = 4;

  @Override
  public Readings analyze(String key) {
    Readings all = analyzer.analyze(key);
    int cut = Proclitics.gluedLength(key);
    if (cut == 0 || all.all().stream().anyMatch(reading -> isUsersWord(reading, key))) {
      return all;
    }
    String host = key.substring(cut);
    List<Reading> readings =
        all.all().stream()
            .filter(reading -> reading.host() > 0 && reading.evidence().host().text().equals(host))
            .toList();
    if (readings.isEmpty()) {
      readings = paired(key.substring(0, cut), host);
    }
    return readings.isEmpty() ? all : new Readings(key, readings);
  }

  private static boolean isUsersWord(Reading reading, String key) {
    return reading.evidence().host().fromUser() && reading.evidence().host().text().equals(key);
  }

  private List<Reading> paired(String prefix, String host) {
    List<Reading> prefixes =
        analyzer.analyze(prefix).all().stream()
            .filter(PrefixAnalyzer::isPrefix)
            .limit(PER_PART)
            .toList();
    List<Reading> readings = new ArrayList<>();
    for (Reading rest : analyzer.analyze(host).all().stream().limit(PER_PART).toList()) {
      for (Reading first : prefixes) {
        List<Morpheme> words = new ArrayList<>(first.words());
        words.addAll(rest.words());
        float prior = rest.evidence().prior() / prefixes.size();
        readings.add(
            new Reading(
                words,
                first.words().size() + rest.host(),
                new Evidence(rest.evidence().host(), 0, 0, prior)));
      }
    }
    return readings;
  }

  @Override
  public Analyzer with(WordList words) {
    return new GluedPrefixAnalyzer(analyzer.with(words));
  }
}
