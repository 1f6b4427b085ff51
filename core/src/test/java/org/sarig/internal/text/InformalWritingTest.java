package org.sarig.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarig.internal.text.Segmenters.ORIGINAL;
import static org.sarig.internal.text.Segmenters.USUAL;
import static org.sarig.internal.text.Segmenters.recut;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InformalWritingTest {
  private static final Map<String, Integer> KNOWN =
      Map.of(
          "ממש", 9, "ממשש", 1, "מאוד", 9, "שווה", 5, "תודה", 5, "שלום", 5, "מושתתת", 1, "פרופ'", 2,
          "חברים", 3);

  private static Spelling lookUp(String typed) {
    return Rules.EVERYDAY.lookUp(typed, key -> KNOWN.getOrDefault(key, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "המשתתפות.ים דרושים\\ות התושבים*ות חבר·ה טבח.ית נשוי/אה מנכ\"ל.ית את.ה|.",
        "נגמר|.|ה|-|CEO הלכתי|.|הם כן|\\|לא 2|*|3",
        "80|ש\"ח 200|גרם 1.5|ליטר ב20|דקות 5|מ' 64|GB",
        "סעיף 15א 56יא א1 5G 3D ה|-|90ים כ200 ל4",
        "הוועדות|3 בצה\"ל|12 דירה|5",
        "לjobs@example.org|, בhttps://example.org/a ובwww.example.org כתבו|a@example.org",
        "פרופ. לוי פרופ.|לוי בעמ.|7 טל. 03-5550000",
        "ב|. כל שינוי",
        "(|א|) השוכר (|יב|) (|א1|) ג|)",
        "צה&quot;ל &quot;|שלום|&quot; <b>מודגש</b>|, AT&amp;T אחת&nbsp;|שתיים",
        "**חשוב**|: ב**בית** _הקבצים_ *|6050 __init__ a|<|b"
      })
  void cutsEverydayText(String barred) {
    assertThat(recut(USUAL, barred)).isEqualTo(barred);
  }

  @ParameterizedTest
  @CsvSource({
    "ממשששש,ממש",
    "מאוווווד,מאוד",
    "שוווווה,שווה",
    "ממממאווודדד,מאוד",
    "שלוםםםם,שלום",
    "שלומממם,שלום",
    "תודהה,תודה",
    "פיצהההה,פיצה",
    "חחחחחח,חחח",
    "מושתתת,מושתתת",
    "מממפיס,מממפיס",
    "נגהה,נגהה",
    "1000,1000",
    "www,www",
    "המשתתפות.ים,המשתתפות",
    "דרושים\\ות,דרושים",
    "טבח*ית,טבח",
    "חבר·ה,חבר",
    "מוזמנ.ת,מוזמן",
    "מוזמנ/ת,מוזמן",
    "חברות/ים,חברים",
    "ממממש,ממש",
    "נשוי/אה,נשוי",
    "ת.ה,ת.ה",
    "בי.בי.סי,בי.בי.סי",
    "פרופ.,פרופ'",
    "עמ.,עמ.",
    "צה&quot;ל,צה\"ל",
    "צה&amp;quot;ל,צה\"ל",
    "&#1488;&#x5D1;,אב",
    "&nosuch;,&nosuch;",
    "&#0;,&#0;",
    "**זה,זה",
    ".**,.",
    "_הקבצים_,הקבצים",
    "<i>שָׁלוֹם</i>,שלום",
    "**,**",
    "<ul>,<ul>",
    "snake_case,snake_case"
  })
  void looksUpTheOrdinaryWord(String typed, String key) {
    assertThat(lookUp(typed).key()).isEqualTo(key);
  }

  @Test
  void whatAKeyLeavesOutStaysWithTheLetterBeforeIt() {
    String typed = "<b>בבבבשלוווום</b>";
    Spelling spelling = lookUp(typed);
    assertThat(spelling.key()).isEqualTo("בשלום");
    assertThat(typed.substring(spelling.typedOffset(1))).isEqualTo("שלוווום</b>");
  }

  @Test
  void theOriginalRulesKnowNoneOfThis() {
    String barred = "דרושים|\\|ות 80ש\"ח לjobs|@example|.|org צה|&|quot|;|ל";
    assertThat(recut(ORIGINAL, barred)).isEqualTo(barred);
    assertThat(Rules.ORIGINAL.lookUp("ממשששש", key -> KNOWN.getOrDefault(key, 0)).key())
        .isEqualTo("ממשששש");
  }
}
