package org.sarig.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.ForeignReadings;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.Lattices;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.lattice.TokenLattice;
import org.sarig.internal.scoring.network.Network;
import org.sarig.internal.scoring.network.NetworkToken;
import org.sarig.internal.text.ReadingRules;
import org.sarig.internal.text.Rules;
import org.sarig.internal.text.Spelling;
import org.sarig.internal.transition.disambiguation.BeamDisambiguator;
import org.sarig.internal.transition.disambiguation.CodedToken;

/**
 * A token's readings as the decoders want them, and the way from a decoder's choice back to words.
 */
final class AnalyzedToken {
  /** A lattice, and for each reading its arcs in it. */
  private record Graph(TokenLattice lattice, List<List<Integer>> paths) {}

  /** The readings that a search may choose: coded, as words as typed, and for a network if any. */
  record Prepared(CodedToken coded, List<List<Word>> words, @Nullable NetworkToken forNetwork) {}

  private final String typed;
  private final Analyzer analyzer;
  private final Spelling spelling;
  private final Rules rules;

  // Made on demand. Threads may race to set them, to equal and immutable values.
  private volatile @Nullable Readings readings;
  private volatile @Nullable Prepared prepared;
  private volatile @Nullable CodedToken inFull;
  private volatile @Nullable Graph graph;

  AnalyzedToken(String typed, Analyzer analyzer, Rules rules) {
    this.typed = typed;
    this.analyzer = analyzer;
    this.rules = rules;
    spelling = rules.lookUp(typed, analyzer::familiarity);
  }

  private AnalyzedToken(AnalyzedToken own, Readings readings, Graph graph) {
    this.typed = own.typed;
    this.analyzer = own.analyzer;
    this.spelling = own.spelling;
    this.rules = own.rules;
    this.readings = readings;
    this.graph = graph;
  }

  @SuppressWarnings("ReferenceEquality") // A cache has several analyzers, and asks which.
  boolean is(String otherTyped, Analyzer otherAnalyzer) {
    return analyzer == otherAnalyzer && typed.equals(otherTyped);
  }

  Readings readings() {
    Readings result = readings;
    if (result == null) {
      result = analyzer.analyze(spelling.key());
      result = rules.isEveryday() ? ReadingRules.byPoints(result, typed, spelling) : result;
      readings = result;
    }
    return result;
  }

  /** Codes the readings, and lets go of their evidence, which is most of a cached token's size. */
  Prepared prepared(BeamDisambiguator disambiguator, @Nullable Network network) {
    Prepared result = prepared;
    if (result == null) {
      Readings all = readings();
      CodedToken coded = disambiguator.prepare(all);
      List<Reading> kept = new ArrayList<>(coded.size());
      List<List<Word>> words = new ArrayList<>(coded.size());
      for (int r = 0; r < coded.size(); r++) {
        kept.add(all.all().get(coded.analyzerIndex(r)));
        words.add(words(kept.get(r)));
      }
      result =
          new Prepared(
              coded, List.copyOf(words), network == null ? null : network.prepare(all.key(), kept));
      prepared = result;
      readings = null;
    }
    return result;
  }

  CodedToken codedInFull(BeamDisambiguator disambiguator) {
    CodedToken result = inFull;
    if (result == null) {
      result = disambiguator.code(readings());
      inFull = result;
    }
    return result;
  }

  private List<Word> words(Reading reading) {
    List<Morpheme> morphemes = Respelling.asTyped(reading, typed, spelling, rules);
    Word[] words = new Word[morphemes.size()];
    for (int w = 0; w < words.length; w++) {
      words[w] = new Word(morphemes.get(w));
    }
    return List.of(words);
  }

  TokenLattice lattice() {
    return graph().lattice;
  }

  private Graph graph() {
    Graph result = graph;
    if (result == null) {
      List<List<Morpheme>> words = new ArrayList<>();
      List<String> sources = new ArrayList<>();
      for (Reading reading : readings().all()) {
        words.add(Respelling.asTyped(reading, typed, spelling, rules));
        sources.add(reading.evidence().source());
      }
      List<List<Integer>> paths = new ArrayList<>();
      result = new Graph(Lattices.of(words, sources, paths), paths);
      graph = result;
    }
    return result;
  }

  /** Returns this token with the readings of a lattice from outside in place of its own. */
  AnalyzedToken within(TokenLattice lattice) {
    Graph own = graph();
    if (lattice.last() == own.lattice.last() && lattice.arcs().equals(own.lattice.arcs())) {
      return this;
    }
    Readings known = readings();
    Map<List<Morpheme>, List<Morpheme>> normalized = new HashMap<>();
    for (int r = 0; r < own.paths.size(); r++) {
      normalized.put(Lattices.words(own.lattice, own.paths.get(r)), known.all().get(r).words());
    }
    Map<List<Morpheme>, List<Integer>> paths = new LinkedHashMap<>();
    for (List<Integer> path : Lattices.readings(lattice)) {
      paths.putIfAbsent(
          normalized.computeIfAbsent(Lattices.words(lattice, path), ForeignReadings::normalize),
          path);
    }
    Readings adopted = ForeignReadings.adoptAll(known, List.copyOf(paths.keySet()));
    List<List<Integer>> ordered =
        adopted.all().stream().map(r -> Objects.requireNonNull(paths.get(r.words()))).toList();
    return new AnalyzedToken(this, adopted, new Graph(lattice, ordered));
  }

  /**
   * Returns the token with the words of one reading, which is also marked in its lattice, if any.
   */
  Token choose(Token token, int reading, double @Nullable [] posteriors) {
    TokenLattice lattice = token.lattice();
    if (lattice == null && posteriors == null) {
      Prepared ready = prepared;
      int cached = ready == null ? -1 : ready.coded.codedIndex(reading);
      return token.withWords(
          ready != null && cached >= 0
              ? ready.words.get(cached)
              : words(readings().all().get(reading)));
    }
    Graph own = graph();
    List<LatticeArc> arcs =
        posteriors == null ? own.lattice.arcs() : withPosteriors(own, posteriors);
    List<Integer> path = own.paths.get(reading);
    List<Word> words = new ArrayList<>();
    for (int index : path) {
      LatticeArc arc = arcs.get(index);
      words.add(
          new Word(
              arc.morpheme(),
              Word.NO_HEAD,
              "",
              "",
              "",
              posteriors == null ? Double.NaN : arc.probability()));
    }
    return token
        .withWords(words)
        .withLattice(lattice == null ? null : new TokenLattice(arcs, lattice.last(), path));
  }

  private static List<LatticeArc> withPosteriors(Graph graph, double[] posteriors) {
    double[] sums = new double[graph.lattice.arcs().size()];
    for (int r = 0; r < posteriors.length; r++) {
      for (int arc : graph.paths.get(r)) {
        sums[arc] += posteriors[r];
      }
    }
    List<LatticeArc> arcs = new ArrayList<>();
    for (LatticeArc arc : graph.lattice.arcs()) {
      arcs.add(
          new LatticeArc(
              arc.from(), arc.to(), arc.morpheme(), arc.source(), Math.min(1, sums[arcs.size()])));
    }
    return arcs;
  }
}
