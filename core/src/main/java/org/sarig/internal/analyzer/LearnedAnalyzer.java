package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.base.Strings;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Evidence;
import org.sarig.internal.lattice.HostEvidence;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.text.Shapes;

/**
 * The analyzer that is learned from a treebank and knows no language. It cuts a token after every
 * known prefix, finds the analyses of the rest, and pairs those prefixes and hosts that go
 * together. Each reading gets a prior, the expected count of the host times the chance of the
 * prefix before it, which orders and caps the list.
 */
public final class LearnedAnalyzer implements Analyzer {

  /** A longer token is no word of any language, and is left whole. */
  private static final int MAX_SPLIT_LENGTH = 100;

  private final AnalyzerTables tables;
  private final Tuning tuning;
  private final Lexicon lexicon;
  private final HostFinder finder;

  private record Pairing(
      PrefixTable.Candidate prefix,
      HostFinder.Hosts hosts,
      HostCandidate host,
      int count,
      float labelled,
      float weight) {}

  private LearnedAnalyzer(AnalyzerTables tables, Lexicon lexicon, WordList userWords) {
    this.tables = tables;
    this.tuning = tables.tuning();
    this.lexicon = lexicon;
    this.finder = new HostFinder(tables, lexicon, userWords);
  }

  /** Learns from sentences whose words are in normalized spelling. */
  public static LearnedAnalyzer learn(List<Sentence> sentences, Lexicon lexicon, Tuning tuning) {
    return learn(sentences, lexicon, tuning, LabelledHosts.NONE);
  }

  /** The same, with what model-labelled text shows. */
  public static LearnedAnalyzer learn(
      List<Sentence> sentences, Lexicon lexicon, Tuning tuning, LabelledHosts labelled) {
    return new LearnedAnalyzer(
        AnalyzerTables.learn(sentences, lexicon, tuning, labelled), lexicon, WordList.NONE);
  }

  /** Returns this analyzer with the counts of another text. */
  public LearnedAnalyzer with(LabelledHosts labelled) {
    return new LearnedAnalyzer(tables.with(labelled), lexicon, WordList.NONE);
  }

  public static LearnedAnalyzer read(SectionReader in, Lexicon lexicon) {
    return new LearnedAnalyzer(AnalyzerTables.read(in), lexicon, WordList.NONE);
  }

  @Override
  public void write(SectionWriter out) {
    tables.write(out);
  }

  @Override
  public Analyzer with(WordList words) {
    return new LearnedAnalyzer(tables, lexicon, words);
  }

  /** Maps each place where a host may start to the prefixes before it. */
  private Map<Integer, List<PrefixTable.Candidate>> cuts(String key) {
    Map<Integer, List<PrefixTable.Candidate>> cuts = new LinkedHashMap<>();
    int last =
        key.length() > MAX_SPLIT_LENGTH
            ? 0
            : Math.min(tables.prefixes().longest(), key.length() - 1);
    for (int cut = 0; cut <= last; cut++) {
      List<PrefixTable.Candidate> candidates = tables.prefixes().candidates(key.substring(0, cut));
      if (!candidates.isEmpty() && (cut == 0 || canStartHost(key, cut))) {
        cuts.put(cut, candidates);
      }
    }
    return cuts;
  }

  /**
   * A combining mark stays with its letter, and a sign with the prefix that is known to end in it.
   */
  private boolean canStartHost(String key, int cut) {
    char first = key.charAt(cut);
    return Character.isLetterOrDigit(first)
        || (!Shapes.isMark(first)
            && tables.prefixes().candidates(key.substring(0, cut + 1)).isEmpty());
  }

  @Override
  public double familiarity(String key) {
    double best = 0;
    for (int cut : cuts(key).keySet()) {
      best = Math.max(best, finder.familiarity(key.substring(cut)) * Math.pow(0.9, cut));
    }
    return best;
  }

  @Override
  public Readings analyze(String key) {
    Map<HostFinder.Hosts, List<PrefixTable.Candidate>> parts = new LinkedHashMap<>();
    cuts(key).forEach((cut, candidates) -> parts.put(finder.find(key.substring(cut)), candidates));
    List<Pairing> pairings = pair(parts);
    int tokenCount = 0;
    for (Pairing pairing : pairings) {
      tokenCount += pairing.count;
    }
    boolean known = false;
    for (HostFinder.Hosts hosts : parts.keySet()) {
      known |= hosts.isKnown() && hosts.length() > 3;
    }
    boolean familiar =
        tokenCount >= tuning.count(Setting.FAMILIAR)
            || labelled(pairings) >= tuning.number(Setting.LABELLED_FAMILIAR);
    if (!familiar || Strings.isCapitalized(key)) {
      for (HostFinder.Hosts hosts : parts.keySet()) {
        hosts.guess(known || tokenCount > 0);
      }
      pairings = pair(parts);
    }
    if (pairings.isEmpty()) {
      parts.keySet().iterator().next().guessAnything();
      pairings = pair(parts);
    }
    return new Readings(key, readings(key, pairings, tokenCount));
  }

  private List<Pairing> pair(Map<HostFinder.Hosts, List<PrefixTable.Candidate>> parts) {
    List<Pairing> pairings = new ArrayList<>();
    parts.forEach(
        (hosts, candidates) -> {
          for (HostCandidate host : hosts.candidates) {
            for (PrefixTable.Candidate prefix : candidates) {
              int count = host.entry == null ? 0 : host.entry.countAfter(prefix.id());
              count += host.fromUser && prefix.words().isEmpty() ? HostFinder.USER_COUNT : 0;
              float share =
                  prefix.signed()
                      ? tuning.number(Setting.SIGNED_PREFIX_SHARE)
                      : host.kind.lastWordShares()[prefix.lastWord()];
              if (count > 0
                  || prefix.words().isEmpty()
                  || (prefix.productive() && share >= tuning.number(Setting.MIN_PREFIX_SHARE))) {
                float labelled =
                    prefix.words().isEmpty()
                        ? host.labelledBare
                        : host.labelledPrefixed
                            * share
                            * prefix.share()
                            / Math.max(0.01f, 1 - host.kind.lastWordShares()[0]);
                float weight =
                    count + 0.5f * host.weight * share * prefix.share() + Float.MIN_NORMAL;
                weight += tuning.number(Setting.LABELLED_WEIGHT) * labelled;
                pairings.add(new Pairing(prefix, hosts, host, count, labelled, weight));
              }
            }
          }
        });
    return pairings;
  }

  /** Estimates how often model-labelled text has the token. */
  private static float labelled(List<Pairing> pairings) {
    float total = 0;
    for (Pairing pairing : pairings) {
      total += pairing.labelled;
    }
    return total;
  }

  private List<Reading> readings(String key, List<Pairing> pairings, int tokenCount) {
    pairings.sort((a, b) -> Float.compare(b.weight, a.weight));
    float total = 0;
    for (Pairing pairing : pairings) {
      total += pairing.weight;
    }
    float labelled = labelled(pairings);
    List<Reading> readings = new ArrayList<>();
    for (Pairing pairing : pairings) {
      float prior = pairing.weight / total;
      if (readings.size() == tuning.count(Setting.READINGS)
          || (prior < tuning.number(Setting.MIN_PRIOR) && !readings.isEmpty())) {
        break;
      }
      List<Morpheme> words = new ArrayList<>(pairing.prefix.words());
      words.add(pairing.hosts.host(pairing.host));
      words.addAll(pairing.host.kind.template().suffixes());
      if (isNew(words, readings)) {
        Evidence evidence =
            new Evidence(
                pairing.hosts.evidence(pairing.host),
                pairing.count,
                tokenCount,
                prior,
                pairing.labelled,
                labelled);
        readings.add(new Reading(words, pairing.prefix.words().size(), evidence));
      }
    }
    addBarePrefixes(key, tokenCount, readings);
    return readings;
  }

  /** A prefix is a token of its own before a hyphen or a quote. */
  private void addBarePrefixes(String key, int tokenCount, List<Reading> readings) {
    for (PrefixTable.Candidate prefix : tables.prefixes().candidates(key)) {
      if (prefix.productive() && !prefix.words().isEmpty() && isNew(prefix.words(), readings)) {
        int host = prefix.words().size() - 1;
        HostEvidence evidence = HostEvidence.counted(prefix.words().get(host).form(), 0, 0);
        readings.add(new Reading(prefix.words(), host, new Evidence(evidence, 0, tokenCount, 0)));
      }
    }
  }

  private static boolean isNew(List<Morpheme> words, List<Reading> readings) {
    for (int r = 0; r < readings.size(); r++) {
      List<Morpheme> other = readings.get(r).words();
      boolean same = other.size() == words.size();
      for (int w = words.size() - 1; same && w >= 0; w--) {
        Morpheme word = words.get(w);
        same =
            word.features().equals(other.get(w).features())
                && word.withLemma(other.get(w).lemma()).equals(other.get(w));
      }
      if (same) {
        return false;
      }
    }
    return true;
  }
}
