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
import org.sarig.internal.analyzer.Reading;
import org.sarig.internal.analyzer.Readings;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.disambiguation.BeamDisambiguator;
import org.sarig.internal.disambiguation.CodedToken;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.Lattices;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.TokenLattice;
import org.sarig.internal.text.Spelling;

/**
 * A token's readings as the decoders want them, and the way from a decoder's choice back to words.
 */
final class AnalyzedToken {
  /** A lattice, and for each reading its arcs in it. */
  private record Graph(TokenLattice lattice, List<List<Integer>> paths) {}

  final String typed;
  final Readings readings;
  private final Spelling spelling;

  // Made on demand. Threads may race to set them, to equal and immutable values.
  private volatile @Nullable CodedToken coded;
  private volatile @Nullable Graph graph;

  AnalyzedToken(String typed, Analyzer analyzer) {
    this.typed = typed;
    spelling = Spelling.best(typed, analyzer::familiarity);
    readings = analyzer.analyze(spelling.key());
  }

  private AnalyzedToken(AnalyzedToken own, Readings readings, Graph graph) {
    this.typed = own.typed;
    this.spelling = own.spelling;
    this.readings = readings;
    this.graph = graph;
  }

  CodedToken coded(BeamDisambiguator disambiguator) {
    CodedToken result = coded;
    if (result == null) {
      result = disambiguator.prepare(readings);
      coded = result;
    }
    return result;
  }

  TokenLattice lattice() {
    return graph().lattice;
  }

  private Graph graph() {
    Graph result = graph;
    if (result == null) {
      List<List<Morpheme>> words = new ArrayList<>();
      List<String> sources = new ArrayList<>();
      for (Reading reading : readings.all()) {
        words.add(Respelling.asTyped(reading, typed, spelling));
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
    Map<List<Morpheme>, List<Morpheme>> normalized = new HashMap<>();
    for (int r = 0; r < own.paths.size(); r++) {
      normalized.put(Lattices.words(own.lattice, own.paths.get(r)), readings.all().get(r).words());
    }
    Map<List<Morpheme>, List<Integer>> paths = new LinkedHashMap<>();
    for (List<Integer> path : Lattices.paths(lattice)) {
      paths.putIfAbsent(
          normalized.computeIfAbsent(Lattices.words(lattice, path), ForeignReadings::normalize),
          path);
    }
    Readings adopted = ForeignReadings.adoptAll(readings, List.copyOf(paths.keySet()));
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
      List<Morpheme> morphemes = Respelling.asTyped(readings.all().get(reading), typed, spelling);
      Word[] words = new Word[morphemes.size()];
      for (int w = 0; w < words.length; w++) {
        words[w] = new Word(morphemes.get(w));
      }
      return token.withWords(List.of(words));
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
