package org.sarig.internal.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.base.Strings;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.model.Method;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyTreebank;

class TreebankRepairsTest {
  private static List<Sentence> treebankWith(String... more) {
    List<Sentence> treebank = new ArrayList<>(TinyTreebank.sentences(100, 1));
    Stream.of(more).map(TinyTreebank::parse).forEach(treebank::add);
    return treebank;
  }

  @ParameterizedTest
  @CsvSource({
    "ב57=ב/ADP/2/case+75/NUM/0/root, 57, 57",
    "12/NUM/0/root//21, 12, 12",
    "ז./PROPN/0/root//זyyד%ת, ז., ז.",
    "חיפה/PROPN/0/root//בחיפה, חיפה, חיפה",
    "ב/ADP/2/case+צלחת/NOUN/0/root//בצלחת, צלחת, צלחת",
    "סגר/VERB/0/root//הסגר, סגר, הסגר",
    "Apps/NOUN/0/root//app, Apps, app"
  })
  void mendsDigitsAndJunkLemmasAndNothingElse(String sentence, String form, String lemma) {
    List<Sentence> repaired = TreebankRepairs.apply(treebankWith(sentence));
    List<Word> words = repaired.get(100).words();

    assertThat(words.get(words.size() - 1).morpheme())
        .extracting(Morpheme::form, Morpheme::lemma)
        .containsExactly(form, lemma);
    assertThat(repaired.subList(0, 100)).isEqualTo(TinyTreebank.sentences(100, 1));
  }

  @Test
  void noReadingChangesADigitOrCallsASoundWordATypo() {
    List<Sentence> treebank =
        treebankWith(
            "ב57=ב/ADP/2/case+75/NUM/0/root",
            "ל17=ל/ADP/2/case+71/NUM/0/root",
            "47/NUM/0/root//74",
            "כלבב/NOUN/0/root/Typo=Yes/כלב");
    Analyzer analyzer =
        Trainer.train(
                treebank,
                treebank,
                TinyModels.options(options -> options.method = Method.MD),
                TrainingListener.SILENT)
            .analyzer();

    for (String number : List.of("57", "17", "47", "357", "27")) {
      assertThat(analyzer.analyze("ב" + number).all())
          .map(Reading::hostWord)
          .allMatch(
              word ->
                  Strings.digits(word.form()).equals(number)
                      && Strings.digits(word.lemma()).equals(number));
    }
    assertThat(analyzer.analyze("זבב").all())
        .noneMatch(reading -> reading.hostWord().features().contains("Typo"));
  }
}
