package org.sarig.cli.realtext;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.Sarig;

/** Inputs on which a speaker sees an error at once. No model has learned from them. */
class EverydayCasesTest {
  private static List<EverydayCase> cases() throws Exception {
    Path file = Path.of(EverydayCasesTest.class.getResource("everyday-cases.tsv").toURI());
    return Files.readAllLines(file).stream().skip(1).map(EverydayCase::of).toList();
  }

  /** Only the claims that a model is known to break are listed, so no other can break unseen. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          iahlt # upos(כ"כ)=ADV; words(מפה)=מ|פה; words(מִפֹּה)=מִ|פֹּה; lemma(לפחד)=פחד
          open # words(מפה)=מ|פה; words(מִפֹּה)=מִ|פֹּה; lemma(לפחד)=פחד
          fast # upos(כ"כ)=ADV; words(מפה)=מ|פה; words(מִפֹּה)=מִ|פֹּה; upos(הזן)=VERB; upos(לפחד)=VERB
          """)
  void aModelBreaksOnlyTheKnownClaims(String model, String known) throws Exception {
    Sarig sarig = Sarig.load(model);
    List<String> broken =
        cases().stream()
            .flatMap(own -> own.firstBrokenClaim(sarig.parse(own.text())).stream())
            .toList();
    assertThat(broken).containsExactlyInAnyOrder(known.split("; ", -1));
  }

  @Test
  void everyKindOfClaimCanFail() {
    List<Sarig.Sentence> parsed = Sarig.load("fast").parse("הכלב נבח.");
    for (String claim :
        List.of(
            "sentences=2",
            "last_sentence=נבח.",
            "tokens=הכלב|נבח.",
            "has_lemma=חתול",
            "max_subjects_per_head=0",
            "words(הכלב)=הכלב",
            "lemma(כלב)=לב",
            "upos(כלב)=ADJ/VERB",
            "deprel(חתול)=nsubj")) {
      assertThat(new EverydayCase("", "", List.of(claim)).firstBrokenClaim(parsed)).hasValue(claim);
    }
  }
}
