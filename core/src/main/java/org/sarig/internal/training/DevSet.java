package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.evaluation.Parseval;
import org.sarig.internal.lattice.Lattices;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.lattice.TokenLattice;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.internal.text.Spelling;

/**
 * Scores a decoder on dev as {@code sarig evaluate} scores what {@code sarig parse} makes of it.
 */
final class DevSet {
  private final List<Sentence> gold;
  private final List<Sentence> inputs;

  /**
   * Readies the sentences. A token keeps a lattice that it has, as from a file.
   *
   * @param infused the gold sentences as training would see them, if their readings are to be added
   *     to the lattices that lack them
   */
  DevSet(List<Sentence> gold, @Nullable List<Example> infused) {
    this.gold = gold;
    inputs =
        IntStream.range(0, gold.size())
            .mapToObj(s -> input(gold.get(s), infused == null ? null : infused.get(s)))
            .toList();
  }

  private static Sentence input(Sentence gold, @Nullable Example infused) {
    List<Token> tokens = new ArrayList<>();
    for (Token token : gold.tokens()) {
      Token bare = token.withWords(List.of());
      tokens.add(
          infused == null
              ? bare
              : bare.withLattice(lattice(infused.lattices().get(tokens.size()), token)));
    }
    return gold.bare().withTokens(tokens);
  }

  /** The words of a given lattice come out as they are, so they get the gold's spelling back. */
  private static TokenLattice lattice(Readings readings, Token gold) {
    Map<String, String> typed = new HashMap<>();
    gold.morphemes().forEach(word -> typed.put(Spelling.key(word.form()), word.form()));
    UnaryOperator<Morpheme> respell =
        word -> word.withForm(typed.getOrDefault(word.form(), word.form()));
    return Lattices.of(
        readings.all().stream().map(r -> r.words().stream().map(respell).toList()).toList(),
        readings.all().stream().map(reading -> reading.evidence().source()).toList());
  }

  /** Returns the sentences as a decoder is given them. */
  List<Sentence> inputs() {
    return inputs;
  }

  Map<String, Double> score(Model model) {
    Engine engine = new Engine(model, WordList.NONE, 0);
    return Evaluation.of(gold, inputs.stream().map(engine::parse).toList()).scores();
  }

  /** Scores the phrases of the sentences with at most so many words. */
  Map<String, Double> scorePhrases(Model model, int maxWords, TrainingListener listener) {
    Engine engine = new Engine(model, WordList.NONE, 0);
    Parseval parseval = new Parseval();
    listener.begin("Parsing dev", gold.size());
    for (int s = 0; s < gold.size(); s++) {
      if (Parseval.length(gold.get(s)) <= maxWords && PhraseTree.of(gold.get(s)).isPresent()) {
        parseval.add(
            PhraseTree.orEmpty(gold.get(s)), PhraseTree.orEmpty(engine.parse(inputs.get(s))));
      }
      listener.step();
    }
    return parseval.scores();
  }
}
