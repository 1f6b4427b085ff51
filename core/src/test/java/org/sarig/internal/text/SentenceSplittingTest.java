package org.sarig.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarig.internal.text.Segmenters.USUAL;
import static org.sarig.internal.text.Segmenters.learnedFrom;
import static org.sarig.internal.text.Segmenters.sentences;

import java.io.Reader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SentenceSplittingTest {
  /** A pilcrow stands after each sentence but the last. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ירד גשם.¶ מי בא?¶ כולם!¶ וזהו",
        "פגשתי את י. כהן ב-3.5.2024.¶ הוא שילם 4.5 ש\"ח.¶ iPhone זה יקר.",
        "הוא אמר: \"אני בא.\"¶ היא שאלה \"מתי?\" ויצאה (באמת!) מהבית.",
        "העיר נוסדה אז.[1][2]¶ היא גדלה.¶ב-1990 ננטשה.",
        "איזה יום! 🎉 🎉¶ מחר שוב.😀¶ נתראה",
        "הוא אמר \"חשבתי... אולי לא\" והלך...¶ כך נגמר.",
        "It costs approx. five dollars.¶ Dr. Lee paid.",
        "מזג האוויר¶\nמחר צפוי גשם בצפון הארץ ובמרכזה, והטמפרטורות ירדו.",
        "ראש העיר נפגש עם התושבים¶\nהפגישה התקיימה אתמול בערב.",
        "מה להביא:¶\n- לחם טרי¶\n- שתי עגבניות¶\n1. חלב¶\n2. ביצים",
        "חלב¶\nלחם¶\nביצים",
        "הספרייה העירונית תיפתח מחדש בשבוע הבא אחרי\nשיפוץ ארוך שנמשך כמעט שנתיים.¶ בטקס ינאם י.\n"
            + "כהן מטעם העירייה ואחריו תופיע מקהלת הילדים\nהמקומית.¶\n\nפסקה חדשה",
        "חדשות¶\nהספרייה העירונית תיפתח מחדש בשבוע הבא אחרי השיפוץ\n"
            + "- כך נמסר הבוקר מטעם דוברות העירייה ומנהלת המקום\nהוותיקה.",
        "הוא בא אלינו,\nואחר כך הלך לביתו שבקצה הרחוב הארוך ביותר בעיר.",
        "שורה אחת¶\n\u200f¶\nשורה אחרת"
      })
  void findsTheSentencesWithAnyLineEnds(String marked) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text = marked.replace("\n", lineEnd);
      for (Segmenter segmenter : List.of(USUAL, Segmenters.ORIGINAL)) {
        assertThat(sentences(segmenter, text.replace("¶", "")))
            .isEqualTo(Segmenters.expected(text));
      }
    }
  }

  @Test
  void aLineGoesOnAfterAWordThatEndsNoSentence() {
    String text = "זה הבית של\nהמשפחה שגרה כאן לפני שנים רבות מאוד.";
    assertThat(sentences(USUAL, text)).hasSize(2);
    assertThat(sentences(learnedFrom("הספר של דנה|."), text)).hasSize(1);
  }

  @Test
  void learnsEndingsThatNeedNoStop() {
    assertThat(sentences(learnedFrom("날씨가 좋습니다"), "책이 많습니다 방이 넓습니다"))
        .containsExactly("책이 많습니다", "방이 넓습니다");
  }

  @Test
  void aLineIsOneSentenceAndABlankOneIsNone() {
    assertThat(USUAL.segmentLine("אחת. שתיים!\n\nשלוש")).hasSize(1);
    assertThat(USUAL.segmentLine(" \t")).isEmpty();
    assertThat(USUAL.segment("")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "מילה ",
        "א,",
        "(",
        "a@",
        "a.b-",
        "\u200f ",
        "😀",
        "1/",
        "http://a)",
        "<b>",
        "<a x",
        "&amp;",
        "א.[ב ",
        "א. 🎉 ",
        "*",
        "1א",
        "א1",
        "<br>א"
      })
  void cutsLongRunsAtTheLimit(String unit) {
    String text = unit.repeat(20_000);
    List<List<Span>> sentences = USUAL.segment(text);
    assertThat(sentences).allMatch(tokens -> tokens.size() <= Segmenter.MAX_TOKENS);
    RandomTextTest.assertCovers(text, sentences);
  }

  @ParameterizedTest
  @ValueSource(strings = {"א", "a", "7", "!", "בָּ", "\u0301"})
  void aHugeTokenStaysWhole(String unit) {
    String text = unit.repeat(300_000);
    assertThat(USUAL.segment(text)).containsExactly(List.of(new Span(0, text.length())));
  }

  @Test
  void streamsAnEndlessText() {
    Reader endless =
        new Reader() {
          private int position;

          @Override
          public int read(char[] target, int offset, int length) {
            target[offset] = "עוד ".charAt(position++ % 4);
            return 1;
          }

          @Override
          public void close() {}
        };
    SentenceStream stream = USUAL.segment(endless);
    stream.next();
    assertThat(stream.next().tokens()).hasSize(Segmenter.MAX_TOKENS);
    assertThat(stream.begin()).isEqualTo(4L * Segmenter.MAX_TOKENS);
  }
}
