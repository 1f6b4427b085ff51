package org.sarig.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.lattice.Evidence;
import org.sarig.internal.lattice.HostEvidence;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;

class ReadingRulesTest {
  @ParameterizedTest
  @CsvSource({
    "דיברו, Tense=Past, PIEL", "נסגרה, Tense=Past, PAAL NIFAL PIEL",
        "הסתדרו, Tense=Past, PAAL PIEL HIFIL HITPAEL",
    "תודבק, Tense=Fut, PAAL NIFAL PIEL HIFIL HUFAL", "מסודר, VerbForm=Part, PAAL PIEL PUAL HIFIL",
        "לסדר, VerbForm=Inf, PAAL NIFAL PIEL"
  })
  void lettersRuleBinyansOut(String form, String tense, String possible) {
    assertThat(Stream.of("PAAL", "NIFAL", "PIEL", "PUAL", "HIFIL", "HUFAL", "HITPAEL"))
        .filteredOn(
            binyan ->
                ReadingRules.shape(
                        new Morpheme("", "", "VERB", "", "HebBinyan=" + binyan + "|" + tense))
                    .form()
                    .test(form))
        .containsExactly(possible.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "PAAL, סגר, סיגר",
    "PUAL, סודר, סדר",
    "HIFIL, הדביק, הדבק",
    "HIFIL, הראה, ראה",
    "HITPAEL, הזדקן, זקן"
  })
  void aLemmaHasTheShapeOfItsBinyan(String binyan, String right, String wrong) {
    assertThat(ReadingRules.shape(new Morpheme("", "", "VERB", "", "HebBinyan=" + binyan)).lemma())
        .accepts(right)
        .rejects(wrong);
  }

  @Test
  void aSuffixGetsTheNumberOfItsLetters() {
    assertThat(
            ReadingRules.suffix(
                    new Morpheme("ם", "הוא", "PRON", "", "Case=Gen|Number=Sing|Person=3"))
                .features())
        .isEqualTo("Case=Gen|Number=Plur|Person=3");
  }

  /** A reading is words joined by "+", each form/tag/features; its host is the longest. */
  private static Reading reading(String key, String notation) {
    List<Morpheme> words =
        Stream.of(notation.split("\\+", -1))
            .map(word -> (word + "/").split("/", -1))
            .map(cells -> new Morpheme(cells[0], "", cells[1], "", cells[2].replace(' ', '|')))
            .toList();
    Morpheme host = Collections.max(words, Comparator.comparing(word -> word.form().length()));
    HostEvidence evidence = HostEvidence.counted(key.substring(key.lastIndexOf(host.form())), 0, 0);
    return new Reading(words, words.indexOf(host), new Evidence(evidence, 0, 0, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "אַתְּ, את/PRON, את/ADP",
    "אֶת, את/ADP, את/PRON",
    "לָחַץ, לחץ/VERB, לחץ/NOUN",
    "אוּגַד, אוגד/VERB/HebBinyan=PUAL Tense=Past, אוגד/VERB/HebBinyan=PAAL VerbForm=Part",
    "אֻגַּד, אגד/VERB/HebBinyan=PUAL Tense=Past, אגד/VERB/HebBinyan=PAAL VerbForm=Part",
    "מַלְכָּה, מלכה/NOUN, מ/ADP+לכה/NOUN",
    "שָׁמַר, שמר/VERB, ש/SCONJ+מר/ADJ",
    "בֹּקֶר, בקר/NOUN, ב/ADP+קר/ADJ",
    "בִּקְּרוּ, בקרו/VERB, ב/ADP+קרו/VERB",
    "הִסְבִּיר, הסביר/VERB, ה/DET+סביר/ADJ",
    "לְגַן, ל/ADP+גן/NOUN, ל/ADP/PronType=Art+גן/NOUN",
    "סוּסָה, סוסה/NOUN, סוס/NOUN+ה/PRON",
    "סָגְרוּ, סגרו/VERB, סגר/NOUN+ו/PRON",
    "סוּסֵךְ, סוס/NOUN+ך/PRON/Gender=Fem, סוס/NOUN+ך/PRON/Gender=Masc",
    "סָגַרְתָּ, סגרת/VERB/Gender=Masc Tense=Past, סגרת/VERB/Gender=Fem Tense=Past",
    "יְלַמֵּד, ילמד/VERB/HebBinyan=PIEL Tense=Fut, ילמד/VERB/HebBinyan=PAAL Tense=Fut",
    "קוֹנֶה, קונה/VERB/Gender=Masc Number=Sing VerbForm=Part, קונה/VERB/Gender=Fem Number=Sing VerbForm=Part"
  })
  void pointsRuleReadingsOut(String typed, String allowed, String ruledOut) {
    Spelling spelling = Spelling.of(typed);
    String key = spelling.key();
    Readings both = new Readings(key, List.of(reading(key, ruledOut), reading(key, allowed)));
    Readings wrongAlone = new Readings(key, both.all().subList(0, 1));

    assertThat(ReadingRules.byPoints(both, typed, spelling).all())
        .containsExactly(reading(key, allowed));
    assertThat(ReadingRules.byPoints(both, key, Spelling.of(key))).isEqualTo(both);
    assertThat(ReadingRules.byPoints(wrongAlone, typed, spelling)).isEqualTo(wrongAlone);
  }
}
