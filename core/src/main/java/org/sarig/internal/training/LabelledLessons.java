package org.sarig.internal.training;

import java.util.List;
import java.util.function.IntFunction;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.LabelledHosts;
import org.sarig.internal.analyzer.LearnedAnalyzer;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.corpus.Sentence;

/**
 * New sentences of model-labelled text for each epoch. The disambiguator learns from one half of
 * the text and the parser from the other, so the parser's lattices are pruned by a disambiguator
 * that has not seen them. Each half is analyzed with the counts of the other.
 */
record LabelledLessons(
    IntFunction<List<Example>> forDisambiguator, IntFunction<List<Example>> forParser) {
  static final LabelledLessons NONE = new LabelledLessons(epoch -> List.of(), epoch -> List.of());

  static LabelledLessons of(
      LabelledText text, List<Sentence> treebank, Analyzer analyzer, TrainingOptions options) {
    if (text.isEmpty()
        || options.labelledShare == 0
        || !(analyzer instanceof LearnedAnalyzer learned)) {
      return NONE;
    }
    int tokens =
        (int)
            (options.labelledShare
                * treebank.stream().mapToInt(sentence -> sentence.tokens().size()).sum());
    LabelledText first = text.half(0, options.seed);
    LabelledText second = text.half(1, options.seed);
    return new LabelledLessons(
        lessons(first, tokens, learned.with(LabelledHosts.learn(treebank, second.tokens()))),
        lessons(second, tokens, learned.with(LabelledHosts.learn(treebank, first.tokens()))));
  }

  private static IntFunction<List<Example>> lessons(
      LabelledText text, int tokens, Analyzer analyzer) {
    return epoch ->
        text.slice(epoch, tokens).stream()
            .map(TrainingData.examples(analyzer::analyze, false, TrainingListener.SILENT))
            .toList();
  }
}
