package org.sarig.cli.realtext;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;

/** Today's text through each bundled model, whether or not its treebank has such text. */
class TextKindsTest {
  private static final String ALL = "org.sarig.cli.realtext.Parser#all";

  /** Gives the written words with a space between each two. */
  private static String forms(Parser parser, String text) {
    return parser.words(text).stream()
        .map(word -> word.morpheme().form())
        .collect(Collectors.joining(" ", " ", " "));
  }

  private static String tag(Parser parser, String text, String form) {
    return parser.words(text).stream()
        .map(Word::morpheme)
        .filter(word -> word.form().equals(form))
        .map(Morpheme::upos)
        .findFirst()
        .orElse("no such word in" + forms(parser, text));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void prefixesPartFromNumbersLatinWordsAndQuotes(Parser parser) {
    SoftAssertions.assertSoftly(
        softly -> {
          for (String[] example :
              new String[][] {
                {"החברה נוסדה ב-2024 בחיפה.", " ב - 2024 "},
                {"החברה נוסדה ב2024 בחיפה.", " 2024 "},
                {"הם כתבו תוכנה ל־iPad השנה.", " ל ־ iPad "},
                {"הם עבדו ב-2020 וב-2021 יחד.", " ו ב - 2021 "},
                {"הוא אמר ש\"הכול בסדר\" ויצא.", " ש \" "},
                {"הם באו וכש\"הגשם\" פסק יצאו.", "ש \" "},
                {"זה תקף מה-5 בחודש.", " מ ה - 5 "},
                {"היא עובדת ב\"Google\" כבר שנה.", " \" Google \" "},
                {"הוא שירת ב\"צה\"ל\" שנתיים.", " \" צה\"ל \" "},
                {"זה בית־ספר־תיכון חדש.", " בית ־ ספר ־ תיכון "}
              }) {
            softly.assertThat(forms(parser, example[0])).contains(example[1]);
          }
        });
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void specialTokensAreOneWordWithAFittingTag(Parser parser) {
    Set<String> number = Set.of("NUM", "CD", "NCD");
    Set<String> name = Set.of("PROPN", "NNP");
    Set<String> symbol = Set.of("SYM", "X", "ZVL");
    SoftAssertions softly = new SoftAssertions();
    for (String form : List.of("3.14", "1,250", "12.5.2024", "12/05/2024", "14:30")) {
      softly.assertThat(tag(parser, "הוא כתב " + form + " על הלוח.", form)).as(form).isIn(number);
    }
    for (String form : List.of("https://example.org/a?b=1", "dana@example.org", "#שבת_שלום")) {
      softly.assertThat(tag(parser, "הוא כתב " + form + ".", form)).as(form).isIn(name);
    }
    for (String form : List.of("👍🏽", "👨‍👩‍👧", "🇮🇱")) {
      softly.assertThat(tag(parser, "איזה יום יפה" + form, form)).as(form).isIn(symbol);
    }
    softly.assertThat(tag(parser, "זה עולה 49.90₪ היום.", "₪")).isIn("SYM", "NOUN", "NN");
    softly.assertThat(tag(parser, "המחיר עלה ב-7% השנה.", "%")).isIn("SYM", "NOUN", "NN");
    softly.assertThat(tag(parser, "פגשתי את י. כהן אתמול.", "י.")).isIn(name);
    softly.assertAll();
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void typographyChangesNeitherWordsNorTagsNorTree(Parser parser) {
    String clean = "דובר צה\"ל אמר ש\"הג'ירפה בבית-הספר\" ב-2024. הילדים שמחו מאוד.";
    for (String variant :
        List.of(
            "דובר צה״ל אמר ש״הג׳ירפה בבית־הספר״ ב־2024. הילדים שמחו מאוד.",
            "דובר צה”ל אמר ש“הג’ירפה בבית‑הספר” ב–2024. הילדים שמחו מאוד.",
            "\u200f" + clean.replace("2024", "\u202a2024\u202c").replace(" אמר", " \u200f אמר"),
            clean.replace(' ', '\u00a0').replace("ילד", "יל\u00adד").replace("בב", "ב\u200dב"),
            clean.replace('ש', '\ufb2a').replace('ר', '\ufb27'))) {
      assertThat(parser.analysis(variant)).as(variant).isEqualTo(parser.analysis(clean));
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void pointedTextIsReadInFullSpellingAndComesOutAsTyped(Parser parser) {
    String pointed = "הַיֶּ֣לֶד סִפֵּ֔ר סִפּוּר עַל הַשֻּׁלְחָן הֶחָדָשׁ׃";
    assertThat(parser.words(pointed))
        .extracting(word -> word.morpheme().lemma())
        .containsSubsequence("ילד", "סיפור", "שולחן");
    assertThat(forms(parser, pointed)).contains(" הַ ", " שֻּׁלְחָן ");
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void headlinesListsAndWrappedLines(Parser parser) {
    String paragraph =
        "הספרייה העירונית תיפתח מחדש בשבוע הבא אחרי\r\nשיפוץ ארוך שנמשך כמעט שנתיים.";
    List<Sentence> sentences =
        parser.parse("חדשות העיר\r\n" + paragraph + "\r\n\r\n• ספרים חדשים\r\n• אולם קריאה");
    assertThat(sentences)
        .extracting(Sentence::text)
        .containsExactly("חדשות העיר", paragraph, "• ספרים חדשים", "• אולם קריאה");
    // Nearly every sentence of a treebank ends in punctuation, which must not rub off on words.
    for (String text :
        List.of("ראש הממשלה נפגש עם הנשיא", "הם טסו אתמול אל זנזיבר", "קניתי iPad")) {
      List<Word> words = parser.words(text);
      Word last = words.get(words.size() - 1);
      assertThat(last.morpheme().upos()).as(text).doesNotMatch("PUNCT|yy.*");
      assertThat(last.relation()).as(text).isNotEqualTo("punct");
    }
  }
}
