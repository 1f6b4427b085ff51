package org.sarig.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarig.internal.text.Segmenters.ORIGINAL;
import static org.sarig.internal.text.Segmenters.USUAL;
import static org.sarig.internal.text.Segmenters.expected;
import static org.sarig.internal.text.Segmenters.savedAndRead;
import static org.sarig.internal.text.Segmenters.sentences;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these texts a pilcrow stands after each sentence but the last. */
class EverydaySentencesTest {
  private static void assertSplit(String marked) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text = marked.replace("\n", lineEnd);
      assertThat(sentences(USUAL, text.replace("¶", ""))).isEqualTo(expected(text));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "היא שאלה: \"מתי נצא?\"¶ אף אחד לא ענה.",
        "המורה אמרה: ״שבו בשקט!״¶ דנה התיישבה.",
        "הוא צעק \"עצור!\"¶ הנהג בלם.",
        "היא שאלה: \"מתי נצא?\" ויצאה מהחדר.",
        "\"מתי נצא?\" שאלה דנה.¶ \"עכשיו!\" הוא ענה.¶ \"באמת?\"¶ \"כן!\"¶ כולם קמו.",
        "הספר \"מי אני?\" יצא לאור.¶ \"די!\" כך נכתב שם.",
        "He asked: \"When?\" and left."
      })
  void aQuotedQuestionEndsItsSentenceUnlessTheSentenceGoesOn(String marked) {
    assertSplit(marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "הילד עלה לכיתה ג.¶ אחותו עלתה לתיכון.",
        "גרנו בהדר ב.¶ הדירה הייתה קטנה.¶ בחרתי את ק.¶ זה היה קל.",
        "פגשתי את א. הרצוג ואת ד. לוי.¶ א. ב. יהושע כתב.¶ ד. כהן בא.",
        "א. השוכר ישלם.¶ ב. דייר ינקה.¶ יא. אין להרעיש.¶ 5א. זה הסוף.",
        "יש שתי סיבות: א. חם מדי; ב. רחוק מדי.¶ ועוד: 1. יקר; 2. צפוף.",
        "פרק 3. מבוא לתכנות.¶ פרק ב'. סיכום.¶ חלק שני. הדרך.¶ קראתי את פרק 3.¶ הוא קצר.",
        "פרופ. לוי הגיע עם גב. שמיר.¶ התקשרו לטל. 03-5550000 או ראו בעמ. 7.",
        "פגשתי את טל.¶ יש לה כאבי גב.¶ רופא בדק.¶ היא שילמה מס.¶ הוא ברח.¶ די.",
        "הסרט נגמר.¶ youtube כבר הסיר אותו.¶ זה עולה approx. five דולר."
      })
  void aPeriodIsJudgedByTheWordsAroundIt(String marked) {
    assertSplit(marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1¶\n00:00:01,000 --> 00:00:03,000¶\nמה קרה?¶\n\n2¶\n00:00:04,000 --> 00:00:06,500¶\n"
            + "אני לא זוכר\nאיפה שמתי את המפתחות של האוטו.",
        "00:01.000 --> 00:04.000 align:start¶\n- באת¶\n- כן¶\n7¶\n00:05.000 --> 00:06.000¶\n<i>יופי</i>",
        "1.2.2024, 10:15 - אבא: מי בא לארוחה,¶\n1.2.2024, 10:16 - אמא: אני מגיעה בשש¶\n"
            + "ואביא גם עוגה גדולה מהמאפייה שלנו¶\n1.2.2024, 10:17 - אבא: מצוין.¶ נחכה לך",
        "[5/6/24, 8:10:02 PM] שכן: מישהו ראה חתול אפור¶\n[5/6/24, 8:12:40 PM] שכנה: הוא ישן ליד המעלית¶\n"
            + "[5/6/24, 8:13:00 PM] שכן: תודה רבה לך על העזרה",
        "הישיבה הבאה של הוועדה תתקיים באולם הגדול ביום\n1.2.2024, 10:15 בבוקר, ותימשך כשעתיים בסך הכול."
      })
  void timeCodesAndMessagesStandAlone(String marked) {
    assertSplit(marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7",
        "12,13",
        "²",
        "¹²",
        "[1]",
        "[1][2]",
        "[1, 2]",
        "[1-3]",
        "[א]",
        "[דרוש מקור]",
        "[^1]",
        "(1)",
        "*",
        "†",
        "<sup>3</sup>",
        " [4]",
        " [4, 5]",
        "[1]:23",
        "\"[2]"
      })
  void aFootnoteMarkStaysWithTheSentenceBeforeIt(String mark) {
    assertSplit("הממשלה נפלה." + mark + "¶ הכנסת התפזרה.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "השר התפטר .¶הממשלה נפלה .¶מי אחראי ?¶איש אינו יודע.",
        "זה קרה בשנת .1990¶ מאז עבר זמן.",
        "\u202bפגשתי את י\u202a .\u202cכהן ב\u202a .Google Maps-\u202c¶הוא בא\u202a.\u202c\u202c",
        "הילדים שרו.<br>¶ההורים רקדו.<br />¶\nכולם שמחו.",
        "<h1>כותרת</h1><p class=\"a b\">¶פסקה&nbsp;ראשונה.</p>",
        "**זה חשוב.**¶ _אל תשכחו._¶ תודה",
        "השר התפטר.¶ )1( הממשלה נפלה )שוב.(¶ די.",
        "הוועדה בחנה את כל הנתונים שנאספו במשך השנה ומצאה\n\fשמספר התלמידים בבתי הספר גדל מאוד בשנים האחרונות.",
        "הוועדה בחנה את כל הנתונים שנאספו במשך השנה ומצאה\n\n\fשמספר התלמידים בבתי הספר גדל מאוד בשנים האחרונות.",
        "סוף הפרק¶\n\n\fמספר התלמידים בבתי הספר גדל מאוד בשנים האחרונות."
      })
  void pastedTextHasTheSentencesOfTheCleanText(String marked) {
    assertSplit(marked);
  }

  @Test
  void aSentenceThatTouchesTheNextHasNoSpaceAfterIt() {
    SentenceStream stream = USUAL.segment(new StringReader("אחת</p>שתיים .שלוש"));
    List<Boolean> spaces = new ArrayList<>();
    stream.forEachRemaining(sentence -> spaces.add(stream.spaceAfter()));
    assertThat(spaces).containsExactly(false, false, true);
  }

  @Test
  void aParagraphIsAnsweredBeforeMoreArrives() {
    String paragraph = "שלום <b לכם & עוד\n\n";
    Reader pipe =
        new Reader() {
          private int position;

          @Override
          public int read(char[] target, int offset, int length) {
            assertThat(position).as("a read that would wait").isLessThan(paragraph.length());
            target[offset] = paragraph.charAt(position++);
            return 1;
          }

          @Override
          public void close() {}
        };
    assertThat(USUAL.segment(pipe).next().text()).isEqualTo(paragraph.strip());
  }

  @Test
  void theOriginalRulesSurviveSavingInTheNewFormat() {
    String text = "פרופ. לוי עלה לכיתה ג. הוא שמח.<br>די.";
    assertThat(sentences(savedAndRead(ORIGINAL), text))
        .containsExactly("פרופ.", "לוי עלה לכיתה ג. הוא שמח.<br>די.");
    assertThat(sentences(savedAndRead(USUAL), text))
        .containsExactly("פרופ. לוי עלה לכיתה ג.", "הוא שמח.<br>", "די.");
  }
}
