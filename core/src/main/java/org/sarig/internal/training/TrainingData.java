package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.DictionaryAnalyzer;
import org.sarig.internal.analyzer.ForeignReadings;
import org.sarig.internal.analyzer.LabelledHosts;
import org.sarig.internal.analyzer.LearnedAnalyzer;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.lattice.Lattices;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.lattice.TokenLattice;
import org.sarig.internal.text.Spelling;

/**
 * What every method of training starts from.
 *
 * @param analyzer learned from all the training sentences
 * @param train the training sentences, with jackknifed lattices
 * @param dev the dev sentences, with the analyzer's lattices
 */
public record TrainingData(Analyzer analyzer, List<Example> train, List<Example> dev) {
  /** Analyzes cleaned sentences. A token that has a lattice, as from a file, keeps its readings. */
  static TrainingData analyze(
      List<Sentence> train,
      List<Sentence> dev,
      Lexicon lexicon,
      LabelledHosts labelled,
      TrainingOptions options,
      TrainingListener listener) {
    listener.begin("Analyzing", train.size() + dev.size());
    Function<List<Sentence>, Analyzer> learn =
        sentences ->
            switch (options.analyzer) {
              case LEARNED -> LearnedAnalyzer.learn(sentences, lexicon, options.tuning, labelled);
              case DICTIONARY -> DictionaryAnalyzer.learn(sentences);
              case HEBLEX -> Objects.requireNonNull(options.heblex);
            };
    Analyzer analyzer = learn.apply(train);
    List<Example> examples =
        options.openClassTraining && analyzer instanceof DictionaryAnalyzer dictionary
            ? train.stream()
                .map(examples(dictionary::analyzeInTraining, options.infuseTrain, listener))
                .toList()
            : Jackknife.map(
                train,
                options.jackknife,
                others ->
                    examples(
                        (others.size() == train.size() ? analyzer : learn.apply(others))::analyze,
                        options.infuseTrain,
                        listener));
    return new TrainingData(
        analyzer,
        examples,
        dev.stream().map(examples(analyzer::analyze, options.infuseDev, listener)).toList());
  }

  static Function<Sentence, Example> examples(
      Function<String, Readings> analyzer, boolean infuse, TrainingListener listener) {
    Map<String, Readings> cache = new HashMap<>();
    return sentence -> {
      List<Readings> lattices = new ArrayList<>();
      for (Token token : sentence.tokens()) {
        Readings own = cache.computeIfAbsent(Spelling.key(token.form()), analyzer);
        TokenLattice given = token.lattice();
        Readings offered = given == null ? own : ForeignReadings.adoptAll(own, paths(given));
        lattices.add(infuse ? ForeignReadings.infuse(offered, token.morphemes()) : offered);
      }
      listener.step();
      return Example.of(sentence, lattices);
    };
  }

  private static List<List<Morpheme>> paths(TokenLattice lattice) {
    return Lattices.readings(lattice).stream()
        .map(path -> ForeignReadings.normalize(Lattices.words(lattice, path)))
        .toList();
  }

  /** Says how many dev tokens have their gold reading, lemmas aside, and among how many. */
  String describeCoverage() {
    int tokens = 0;
    int covered = 0;
    int readings = 0;
    for (Example example : dev) {
      for (int t = 0; t < example.target().length; t++) {
        List<Reading> all = example.lattices().get(t).all();
        List<Morpheme> gold = example.gold().tokens().get(t).morphemes();
        tokens++;
        readings += all.size();
        covered += example.lattices().get(t).has(gold) ? 1 : 0;
      }
    }
    return String.format(
        Locale.ROOT,
        "dev lattices: %.1f readings a token, the gold one in %.2f%%",
        (double) readings / tokens,
        100.0 * covered / tokens);
  }
}
