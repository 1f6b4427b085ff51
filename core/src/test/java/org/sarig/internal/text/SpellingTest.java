package org.sarig.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @Test
  void keepsCaseAndTheMarksOfOtherScripts() {
    for (String typed : new String[] {"İstanbul", "كَتَبَ", "தமிழ்", "한국어", "\u200f"}) {
      assertThat(Spelling.key(typed)).isEqualTo(typed);
    }
  }

  @Test
  void composesLettersAndUndoesLigatures() {
    assertThat(Spelling.key("c\u030cas")).isEqualTo("čas");
    assertThat(Spelling.key("\u1112\u1161\u11ab")).isEqualTo("한");
    assertThat(Spelling.key("ישר\ufb4f")).isEqualTo("ישראל");
  }

  @Test
  void aCutLeavesALetterItsPointsAndMarks() {
    String typed = "\u200fבַּ\u00adסִּפּוּר";
    Spelling spelling = Spelling.best(typed, key -> 0);
    assertThat(spelling.key()).isEqualTo("בסיפור");
    assertThat(typed.substring(spelling.typedOffset(1))).isEqualTo("סִּפּוּר");
  }

  @Test
  void aWordInTwoGendersIsLookedUpInTheFirst() {
    Spelling spelling = Spelling.best("לעובדים/ות", key -> 0);
    assertThat(spelling.key()).isEqualTo("לעובדים");
    assertThat(spelling.typedOffset(7)).isEqualTo(10);
    assertThat(Spelling.best("קניה/מכירה", key -> 0).key()).isEqualTo("קניה/מכירה");
  }

  @ParameterizedTest
  @CsvSource({
    "שֻׁלְחָן,שולחן", "בֹּקֶר,בוקר", "לֹא,לא", "רֹאשׁ,ראש", "וְכׇל,וכל", "מֹשֶׁה,משה",
        "אֳנִיָּה,אונייה",
    "דִּבֵּר,דיבר", "מִכְתָּב,מכתב", "עִם,עם", "הִגִּיעַ,הגיע", "תִּקְוָה,תקווה", "הַוַּעַד,הוועד",
        "וְגַם,וגם",
    "בִּנְיָן,בניין", "בַּיִת,בית", "מְיֻחָד,מיוחד", "מְסֻיָּם,מסוים", "פֵּרוּשׁ,פירוש",
        "סֵפֶר,ספר", "שלום,שלום"
  })
  void spellsUnknownWordsByTheRules(String pointed, String unpointed) {
    assertThat(Spelling.best(pointed, key -> 0).key()).isEqualTo(unpointed);
  }

  @ParameterizedTest
  @CsvSource({
    "תָּכְנִית,תוכנית",
    "מִלָּה,מילה",
    "מִשָּׁם,משם",
    "מַיִם,מים",
    "דִּבֵּר,דיבר",
    "דָּבָר,דבר"
  })
  void knownWordsSettleWhatThePointsLeaveOpen(String pointed, String unpointed) {
    Set<String> known = Set.of("תוכנית", "מילה", "משם", "מים", "דיבר", "דבר");
    assertThat(Spelling.best(pointed, key -> known.contains(key) ? 1 : 0).key())
        .isEqualTo(unpointed);
  }

  /** The other spelling is a far more frequent word, which wins under the original rules. */
  @ParameterizedTest
  @CsvSource({
    "סִפְּרָה, סיפרה, ספרה",
    "בִּקְּרוּ, ביקרו, בקרו",
    "יְרֵאָה, יראה, יריאה",
    "מְלֵאִים, מלאים, מליאים"
  })
  void clearPointsOutweighAFrequentWord(String pointed, String meant, String frequent) {
    ToDoubleFunction<String> familiarity =
        key -> key.equals(frequent) ? 8 : key.equals(meant) ? 1 : 0;
    assertThat(Rules.EVERYDAY.lookUp(pointed, familiarity).key()).isEqualTo(meant);
    assertThat(Rules.ORIGINAL.lookUp(pointed, familiarity).key()).isEqualTo(frequent);
  }

  @Test
  void aTsereAfterAPrefixMayStillStandForHiriq() {
    assertThat(Rules.EVERYDAY.lookUp("וְתֵאֵר", key -> 0).key()).isEqualTo("ותיאר");
  }
}
