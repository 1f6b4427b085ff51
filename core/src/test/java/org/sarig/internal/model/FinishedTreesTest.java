package org.sarig.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyTreebank;
import org.sarig.internal.text.ClauseMarkers;
import org.sarig.internal.training.Trainer;
import org.sarig.internal.training.TrainingListener;

/** What the engine adds to a parser's tree. */
class FinishedTreesTest {
  private static final Engine ENGINE = engine();

  private static Engine engine() {
    List<Sentence> treebank = new ArrayList<>(TinyTreebank.sentences(150, 1));
    for (int i = 0; i < 12; i++) {
      treebank.add(
          TinyTreebank.parse(
              "1/NUM/2/dep אכל/VERB/0/root (/PUNCT/4/punct דג/NOUN/2/obj )/PUNCT/4/punct ./PUNCT/2/punct"));
      treebank.add(
          TinyTreebank.parse(
              "אכל/VERB/0/root על/ADP/4/case/"
                  + (i == 0 ? "ExtPos=ADP" : "")
                  + " יד/NOUN/2/fixed עץ/NOUN/1/obl ./PUNCT/1/punct"));
    }
    return new Engine(
        Trainer.train(
            treebank, treebank, TinyModels.options(options -> {}), TrainingListener.SILENT),
        WordList.NONE,
        0);
  }

  private static Sentence tokens(String spaced) {
    return Sentence.ofForms(List.of(spaced.split(" ", -1)));
  }

  @ParameterizedTest
  @CsvSource({"( ב ), 2 6 2", "ג ), 5 1", "4.2 ., 5 1", "( ל ) ( 12א ), 2 9 2 5 9 5"})
  void aClauseMarkerIsANumeralOnTheRootOfAnUnchangedTree(String marker, String heads) {
    List<Word> alone = ENGINE.parse(tokens("הילד אכל עוגה .")).words();
    Sentence marked = ENGINE.parse(tokens(marker + " הילד אכל עוגה ."));
    int size = marker.split(" ", -1).length;

    assertThat(marked.words().subList(0, size))
        .map(word -> "" + word.head())
        .containsExactly(heads.split(" ", -1));
    assertThat(marked.words().subList(0, size))
        .allMatch(
            word ->
                Set.of("NUM dep", "PUNCT punct")
                    .contains(word.morpheme().upos() + " " + word.relation()));
    assertThat(
            marked.words().stream()
                .skip(size)
                .map(word -> word.attached(Math.max(0, word.head() - size), word.relation())))
        .containsExactlyElementsOf(alone);
    assertThat(ENGINE.parseWords(marked)).isEqualTo(marked);
  }

  @ParameterizedTest
  @ValueSource(strings = {"( א )", "1 . Mai", "( ילד ) אכל", "אכל ( א ) דג"})
  void otherBracketsAndStopsAreNoMarkers(String text) {
    assertThat(ClauseMarkers.length(tokens(text).tokens())).isZero();
  }

  @Test
  void theHeadOfAFixedExpressionGetsItsExternalTagFromTheTree() {
    Sentence sentence = tokens("אכל על יד עץ .");

    assertThat(ENGINE.parse(sentence).words())
        .map(word -> word.morpheme().features().contains("ExtPos=ADP"))
        .containsExactly(false, true, false, false, false);
    assertThat(ENGINE.tag(sentence).words())
        .noneMatch(word -> word.morpheme().features().contains("ExtPos"));
  }

  @Test
  void aTypographicSignIsItsOwnLemma() {
    assertThat(ENGINE.parse(tokens("אכל – דג")).words().get(1).morpheme().lemma()).isEqualTo("–");
  }
}
