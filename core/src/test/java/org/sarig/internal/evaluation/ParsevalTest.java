package org.sarig.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Brackets;

class ParsevalTest {
  private static final String GOLD = "(S (VP (VB גר)) (PP (IN ב) (NP (H ה) (NN הר))))";

  private static Map<String, Double> score(String... systemTrees) {
    Parseval parseval = new Parseval();
    for (String system : systemTrees) {
      parseval.add(Brackets.parse(GOLD, "gold"), Brackets.parse(system, "system"));
    }
    return parseval.scores();
  }

  @Test
  void theGoldTreeIsPerfect() {
    assertThat(score(GOLD).values()).containsOnly(100.0);
  }

  @Test
  void aMissedCovertArticleCostsATagButNoPhrase() {
    assertThat(score("(S (VP (VB גר)) (PP (IN ב) (NP (NN הר))))"))
        .containsEntry("Labelled", 100.0)
        .containsEntry("POS-P", 100.0)
        .containsEntry("POS-R", 75.0)
        .containsEntry("Segments-R", 75.0);
  }

  @Test
  void phrasesOverOtherSegmentsMatchByTheirCharacters() {
    assertThat(score("(S (VP (VB גר)) (PP (RB בהר)))"))
        .containsEntry("Labelled-P", 100.0)
        .containsEntry("Labelled-R", 75.0)
        .containsEntry("Segments-P", 50.0);
  }

  @Test
  void aRepeatedPhraseMatchesOnce() {
    assertThat(score("(S (VP (VP (VB גר))) (PP (IN ב) (NP (H ה) (NN הר))))"))
        .containsEntry("Labelled-P", 80.0)
        .containsEntry("Labelled-R", 100.0);
  }

  @Test
  void aSentenceWithoutATreeCountsAsZero() {
    assertThat(score(GOLD, "(TOP)"))
        .containsEntry("Coverage", 50.0)
        .containsEntry("Labelled-R", 50.0)
        .containsEntry("POS-R", 50.0);
  }

  @Test
  void refusesTheTreeOfAnotherSentence() {
    assertThatThrownBy(
            () ->
                Parseval.requireSameSentence(
                    Brackets.parse(GOLD, "gold"),
                    Brackets.parse("(NN something)", "system"),
                    "sentence 1"))
        .isInstanceOf(SarigException.class)
        .hasMessage("sentence 1: the two trees are not of the same sentence");
  }
}
