package org.sarig.cli.realtext;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.base.Strings;
import org.sarig.internal.io.formats.Treebanks;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.model.Models;

/** The treebanks have reversed numbers and wrong lemmas, which no bundled model may repeat. */
class BundledLatticesTest {
  private static List<Reading> readings(Parser parser, String token) {
    return parser.engine().readings(token).all();
  }

  @ParameterizedTest
  @MethodSource("org.sarig.cli.realtext.Parser#all")
  void noReadingChangesADigit(Parser parser) {
    for (int number = 0; number < 2100; number++) {
      String digits = Integer.toString(number);
      for (String token : List.of(digits, "ב" + digits)) {
        for (Reading reading : readings(parser, token)) {
          assertThat(reading.words().stream().map(word -> Strings.digits(word.form())))
              .as(token)
              .containsOnlyOnce(digits);
          assertThat(reading.words())
              .as(token)
              .allMatch(word -> List.of("", digits).contains(Strings.digits(word.lemma())));
        }
      }
    }
  }

  @Test
  void aHostIsAnalyzedAlikeWhenItComesAgain() {
    Analyzer analyzer = Models.load("iahlt").analyzer();
    Analyzer used = analyzer.with(WordList.NONE);
    for (String host : List.of("צנצנות", "קרדומיהם", "ספר", "השתעלתן")) {
      for (String prefix : List.of("", "ו", "ב", "כש", "")) {
        String token = prefix + host;
        assertThat(used.analyze(token)).isEqualTo(analyzer.with(WordList.NONE).analyze(token));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "מטפל, NOUN, מטפל",
    "יחסי, ADJ, יחסי",
    "הצלחת, VERB, הצליח",
    "משונה, ADJ, משונה",
    "מסומן, ADJ, מסומן",
    "ממונים, NOUN, ממונה"
  })
  void aLemmaFollowsItsTag(String token, String upos, String lemma) {
    assertThat(
            readings(Parser.of("iahlt"), token).stream()
                .map(Reading::hostWord)
                .filter(word -> word.form().equals(token) && word.upos().equals(upos))
                .findFirst()
                .map(Morpheme::lemma))
        .contains(lemma);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ספרים", "מלכים", "בתים"})
  void aPluralIsNotListedAsItsOwnSingular(String token) {
    assertThat(readings(Parser.of("iahlt"), token).stream().map(Reading::hostWord))
        .noneMatch(
            word ->
                word.upos().equals("NOUN")
                    && word.features().equals("Gender=Masc|Number=Sing")
                    && !word.lemma().equals(word.form()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"htb", "spmrl"})
  @EnabledIfEnvironmentVariable(named = "SARIG_DATA", matches = ".+")
  void aHebrewWordOfTheTreebankHasAHebrewLemma(String variant) {
    Path train = Path.of(System.getenv("SARIG_DATA"), "he-" + variant, "train.conllu");
    Stream<Morpheme> words =
        Treebanks.read(train, null).stream()
            .flatMap(sentence -> sentence.tokens().stream())
            .map(token -> token.form())
            .filter(token -> token.matches("[א-ת.'\"]*[א-ת][.']?"))
            .distinct()
            .flatMap(token -> readings(Parser.of(variant), token).stream())
            .flatMap(reading -> reading.words().stream());

    assertThat(words.map(Morpheme::lemma).distinct())
        .hasSizeGreaterThan(5000)
        .filteredOn(lemma -> lemma.matches(".*[A-Za-z0-9%].*"))
        .isEmpty();
  }
}
