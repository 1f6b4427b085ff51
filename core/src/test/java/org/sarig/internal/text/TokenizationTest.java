package org.sarig.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarig.internal.text.Segmenters.USUAL;
import static org.sarig.internal.text.Segmenters.keys;
import static org.sarig.internal.text.Segmenters.learnedFrom;
import static org.sarig.internal.text.Segmenters.recut;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

class TokenizationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ב|-|2024 ל|־|iPad ב2024 בiPad",
        "אמר ש|\"|הכול בסדר|\"|, ו|\"|צה\"ל|\" ב|\"|Times|\"|.",
        "\"|צה\"ל|\" ש\"ח ח\"כים מ\"כים מנכ\"לית ארה\"ב|\"|.",
        "בית|־|ספר|־|על|־|יסודי|.",
        "ג'ירפה של ג'ורג' ופרופ' ליבוביץ וכו'|.",
        "ה|'|תיקון|' של '|בית הספר|' בכיתה ג'|.",
        "'|כיתה ג' של ג'ון|' באה",
        "י. עמיחי וש. י. עגנון|, ת.ז. בי.בי.סי J. R. Tolkien Dr. Who",
        "ויטמין C|. זה צה\"ל|. זה ג'ון|. תכנית ב|.",
        "3.14 1,250.50 12.5.2024 12/05/2024 2024-05-12 14:30|, 03-1234567|.",
        "₪|49.90 $|5 20|€ 7|%|.",
        "ב|-|https://example.org/a_(b)?x=1&y=2#z|, (|www.example.org/א|) example.co.il|.",
        "ל|-|dana.k+1@mail.example.org|.",
        "#שבת_שלום #צה\"ל @dana|, #|1",
        "יפה|👍🏽|👨‍👩‍👧|🇮🇱|🇫🇷|❤️|! 1️⃣ :)",
        "C++ C# AT&T Wi-Fi don't Node.js",
        "עובד/ת ו|/|או כן|/|לא",
        "רגע|... מה|?|! די|!!! (|כן|)|…"
      })
  void cutsAsIsUsualWhereTheTreebankIsSilent(String barred) {
    assertThat(recut(USUAL, barred)).isEqualTo(barred);
    assertThat(recut(Segmenters.ORIGINAL, barred)).isEqualTo(barred);
  }

  @Test
  void learnsConventionsAndKeepsThemInTheModel() {
    SectionWriter out = new SectionWriter();
    learnedFrom("ב\"ספר טוב|\" יש 5% ועוד 1|-|2|.", "A Kft. 3. napja|.").write(out);
    Segmenter segmenter = Segmenter.read(new SectionReader("test", out.toBytes()));

    String barred = "ב״הלך|״ וכש|״|בא 17% 30|–|40 Kft. 12. hete|.";
    assertThat(recut(segmenter, barred)).isEqualTo(barred);
    assertThat(recut(USUAL, barred)).isEqualTo("ב|״|הלך|״ וכש|״|בא 17|% 30–40 Kft|. 12|. hete|.");
  }

  @Test
  void aTreebanksSlipsDoNotCutAcronyms() {
    assertThat(recut(learnedFrom("בצה|\"|ל טוב|."), "בצה\"ל")).isEqualTo("בצה\"ל");
  }

  @Test
  void oneAbbreviationDoesNotGlueOtherPeriods() {
    String barred = "Kft.-nek (|vége|.|)";
    assertThat(recut(learnedFrom("A Kft.-től jött|."), barred)).isEqualTo(barred);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "צה״ל אמר ש“הג׳ירפה בבית־הספר”. כן…",
        "צה”ל אמר ש„הג’ירפה בבית‑הספר“. כן...",
        "צה''ל אמר ש''הג`ירפה בבית-הספר''. כן...",
        "\u200fצה\"ל\u00a0אמר \u200f ש\"\u202bהג'יר\u00adפה בבית\u200d-הספר\u202c\".\u200e כן... \u200f",
        "צה\"ל \ufb2eמר \ufb2a\"הג'ירפה \ufb31בית-הספ\ufb27\". כֵּ֣ן..."
      })
  void typographyChangesNeitherCutsNorKeys(String variant) {
    assertThat(keys(variant)).containsExactly("צה\"ל אמר ש \" הג'ירפה בבית - הספר \" .", "כן ...");
  }

  @Test
  void abbreviationsInATreebankDoNotTeachThatAClosingQuoteStaysOnItsWord() {
    String quoted = "הוא אמר '|הספר הכחול|' ויצא";

    assertThat(Segmenters.recut(Segmenters.learnedFrom("קו מס' 5 של פרופ' לוי"), quoted))
        .isEqualTo(quoted);
  }
}
