package org.sarig.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sarig.internal.analyzer.lexicon.LexiconBuilder;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.testing.TinyTreebank;

class LemmaRankerTest {
  private static final String LETTERS = "גדזחטסקר";

  @Test
  void learnsWhereTheLexiconsLemmaIsAnotherWords() {
    List<Sentence> treebank = new ArrayList<>(TinyTreebank.sentences(100, 1));
    LexiconBuilder lexicon = new LexiconBuilder();
    for (int i = 0; i < 64; i++) {
      String place = "פ" + LETTERS.charAt(i / 8) + LETTERS.charAt(i % 8);
      // This lexicon lists an adjective under its country, and has the only clue to a broken
      // plural.
      String singular = "צ" + LETTERS.charAt(i % 8) + LETTERS.charAt(i * 5 / 8 % 8) + "ל";
      lexicon.add(place + "ית", place + "יה", "adjective").add(place + "ות", singular, "noun");
      if (i > 0) {
        treebank.add(
            TinyTreebank.parse(
                "%sות/NOUN/0/root//%s %sית/ADJ/1/amod//%sי"
                    .formatted(place, singular, place, place)));
      }
    }
    Analyzer analyzer = LearnedAnalyzer.learn(treebank, lexicon.build(), Tuning.USUAL);

    assertThat(analyzer.analyze("פגגית").all().get(0).hostWord().lemma()).isEqualTo("פגגי");
    assertThat(analyzer.analyze("פגגות").all().get(0).hostWord().lemma()).isEqualTo("צגגל");
  }
}
