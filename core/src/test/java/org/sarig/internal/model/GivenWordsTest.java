package org.sarig.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyTreebank;

class GivenWordsTest {
  private static final Sentence GOLD =
      TinyTreebank.parse(
          "ה/DET/2/det+ילד/NOUN/3/nsubj/Gender=Masc|Number=Sing אכל/VERB/0/root/Gender=Masc|Number=Sing|Tense=Past"
              + " ב/ADP/5/case+גן/NOUN/3/obl/Gender=Masc|Number=Sing ./PUNCT/3/punct");

  private final List<String> warnings = new ArrayList<>();
  private final GivenWords given =
      new GivenWords(new Engine(TinyModels.joint(), WordList.NONE, 0), warnings::add);

  private static Sentence retagged(BinaryOperator<String> upos, boolean keepFine) {
    return GOLD.mapWords(
        word -> {
          Morpheme own = word.morpheme();
          return new Word(
              new Morpheme(
                  own.form(),
                  own.lemma(),
                  upos.apply(own.form(), own.upos()),
                  keepFine ? own.xpos() : "",
                  own.features()));
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "OTHER"})
  void theFineTagStandsInForTheCoarseOne(String coarse) {
    Sentence parsed = given.parse(retagged((form, tag) -> coarse, true));
    given.checkTags();

    assertThat(parsed.words())
        .map(Word::relation)
        .isEqualTo(GOLD.words().stream().map(Word::relation).toList());
    assertThat(parsed.words()).allMatch(word -> word.morpheme().upos().equals(coarse));
    assertThat(warnings).isEmpty();
  }

  @Test
  void wordsWithoutATagAreTagged() {
    Sentence parsed =
        given.parse(
            retagged((form, tag) -> Set.of("ה", "אכל", "גן").contains(form) ? "" : tag, false));

    assertThat(parsed.words())
        .map(word -> word.morpheme().upos() + word.head())
        .containsExactly("DET2", "NOUN3", "VERB0", "ADP5", "NOUN3", "PUNCT3");
  }

  @Test
  void wordsThatTheAnalyzerWouldCutOtherwiseAreKept() {
    Sentence odd = TinyTreebank.parse("הי//0/_+לד//0/_ הכלב//0/_");

    assertThat(given.tag(odd).words())
        .allMatch(word -> !word.morpheme().upos().isEmpty())
        .map(word -> word.morpheme().form())
        .containsExactly("הי", "לד", "הכלב");
  }

  @Test
  void anotherTagSetGetsOneWarningThatNamesBoth() {
    for (int i = 0; i < 2; i++) {
      given.parse(
          retagged(
              (form, tag) -> tag.equals("PUNCT") ? tag : tag.equals("VERB") ? "VB" : "NN", false));
      given.checkTags();
    }

    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("the input has NN, VB;", "the model has ADJ, ADP");
  }
}
