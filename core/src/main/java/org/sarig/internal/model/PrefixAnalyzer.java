package org.sarig.internal.model;

import java.util.List;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.text.Proclitics;
import org.sarig.internal.text.Rules;

/**
 * Analyzes a token that its neighbours show to be a prefix: it keeps only such readings, if any.
 */
record PrefixAnalyzer(Analyzer analyzer) implements AnalyzerFilter {
  /** How many tokens may come between a prefix and its hyphen in the text of a PDF. */
  private static final int REACH = 5;

  static boolean appliesTo(List<Token> tokens, int index, Rules rules) {
    if (index + 2 >= tokens.size()) {
      return false;
    }
    Token token = tokens.get(index);
    if (rules.isEveryday() && Proclitics.opensRun(token.form())) {
      List<Token> near = tokens.subList(index, Math.min(tokens.size(), index + REACH + 2));
      if (Proclitics.isDetachedInPdf(near.stream().map(Token::form).toList())) {
        return true;
      }
    }
    Token mark = tokens.get(index + 1);
    Token word = tokens.get(index + 2);
    return token.end() == mark.begin()
        && mark.end() == word.begin()
        && Proclitics.areDetached(token.form(), mark.form(), word.form());
  }

  @Override
  public Readings analyze(String key) {
    Readings all = analyzer.analyze(key);
    List<Reading> prefixes = all.all().stream().filter(PrefixAnalyzer::isPrefix).toList();
    return prefixes.isEmpty() ? all : new Readings(key, prefixes);
  }

  static boolean isPrefix(Reading reading) {
    return reading.words().stream()
        .allMatch(word -> Proclitics.isProclitic(word.form(), word.upos()));
  }

  @Override
  public Analyzer with(WordList words) {
    return new PrefixAnalyzer(analyzer.with(words));
  }
}
