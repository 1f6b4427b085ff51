package org.sarig.internal.earlier.pcfg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.corpus.Brackets;
import org.sarig.internal.corpus.PhraseTree;

class PlainGrammarTest {
  private static final String HIGH = "(TOP (S (V w) (NP (N w)) (PP (P w))))";
  private static final String LOW = "(TOP (S (V w) (NP (NP (N w)) (PP (P w)))))";

  /**
   * With one high tree in ten, S takes its short rule 9/10 of the time, and NP its long one 9/19.
   */
  @ParameterizedTest
  @CsvSource({"9, 1, true, 0.818182", "1, 9, false, 0.224377"})
  void theLikelierAttachmentWins(int high, int low, boolean highWins, double probability) {
    List<PhraseTree> treebank = new ArrayList<>();
    treebank.addAll(Collections.nCopies(high, Brackets.parse(HIGH, "test")));
    treebank.addAll(Collections.nCopies(low, Brackets.parse(LOW, "test")));
    Grammar grammar = Grammar.learn(treebank, false);
    float[][] tags = new float[3][];
    for (int word = 0; word < tags.length; word++) {
      tags[word] = Chart.impossible(grammar.symbols().size());
      Grammar.Symbol tag = new Grammar.Symbol("VNP".substring(word, word + 1), "", true);
      tags[word][grammar.symbols().indexOf(tag)] = 0;
    }

    Pcfg.Parse parse = new PlainGrammar(grammar).parse(tags, List.of("w", "w", "w"));

    assertThat(Brackets.format(parse.tree())).isEqualTo(highWins ? HIGH : LOW);
    assertThat(Math.exp(parse.score())).isCloseTo(probability, within(1e-5));
  }
}
