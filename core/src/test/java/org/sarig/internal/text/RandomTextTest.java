package org.sarig.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RandomTextTest {
  private static final Segmenter LEARNED = Segmenters.learnedFrom("ב\"ספר|\" 5% Kft. 1|-|2|.");

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> tricky =
        Arbitraries.of(
            " ",
            " ",
            " ",
            "\n",
            "\r",
            "\t",
            "\u00a0",
            "\u200f",
            "\u200d",
            "\ufe0f",
            "\u05b4",
            "\u05bb",
            "\u05bc",
            "\u0301",
            "\ufdfa",
            "\ufe70",
            "\ufb4f",
            "ײ",
            "…",
            ".",
            "?",
            ",",
            "\"",
            "'",
            "-",
            "(",
            ")",
            "#",
            "@",
            "/",
            ":",
            "_",
            "ב",
            "ו",
            "י",
            "שלום",
            "a",
            "Z",
            "1",
            "www.",
            "http://",
            "👩",
            "🏽",
            "🇮",
            "\ud83d",
            "\u0000",
            "ᄀ",
            "ᅡ",
            "<b>",
            "<br>",
            "</p>",
            "<a href=\"x y\">",
            "<",
            "&quot;",
            "&nbsp;",
            "&#x1F600;",
            "&rlm;",
            "&amp;",
            "*",
            "**",
            "\\",
            "\f",
            "[",
            "]",
            "\u202a",
            "\u202c",
            "ות",
            "ווו",
            "פרופ",
            "א.",
            "כיתה",
            "1:00.0 --> 1:01.0");
    Arbitrary<String> any = Arbitraries.integers().between(0, 0x1FFFF).map(Character::toString);
    return Arbitraries.oneOf(tricky, tricky, tricky, any)
        .list()
        .ofMaxSize(60)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 3000)
  void everyCharacterButSpaceIsInExactlyOneToken(@ForAll("texts") String text) {
    assertCovers(text, LEARNED.segment(text));
    assertCovers(text, LEARNED.segmentLine(text));
    assertCovers(text, Segmenters.ORIGINAL.segment(text));
  }

  @Property(seed = "2")
  void aStreamGivesTheSameSentencesHoweverItIsRead(@ForAll("texts") String text) {
    StringReader trickle =
        new StringReader(text) {
          @Override
          public int read(char[] target, int offset, int length) throws IOException {
            return super.read(target, offset, 1);
          }
        };
    List<String> streamed = new ArrayList<>();
    LEARNED.segment(trickle).forEachRemaining(sentence -> streamed.add(sentence.text()));
    assertThat(streamed).isEqualTo(Segmenters.sentences(LEARNED, text));
  }

  @Property(seed = "3", tries = 3000)
  void cutsInAKeyMapToOrderedCutsInTheToken(@ForAll("texts") String typed) {
    for (Spelling spelling :
        List.of(
            Spelling.of(typed),
            Spelling.best(typed, String::length),
            Rules.EVERYDAY.spell(typed),
            Rules.EVERYDAY.lookUp(typed, String::length),
            Rules.EVERYDAY.lookUp(typed, key -> key.length() % 2))) {
      int length = spelling.key().length();
      assertThat(length == 0).isEqualTo(typed.isEmpty());
      assertThat(spelling.typedOffset(0)).isZero();
      assertThat(spelling.typedOffset(length)).isEqualTo(typed.length());
      for (int i = 0; i < length; i++) {
        assertThat(spelling.typedOffset(i)).isLessThanOrEqualTo(spelling.typedOffset(i + 1));
      }
    }
  }

  @Property(seed = "4", tries = 300)
  void aSegmenterCanBeLearnedFromAnyText(@ForAll("texts") String text) {
    List<Span> tokens = LEARNED.segment(text).stream().flatMap(List::stream).toList();
    assertCovers(text, Segmenter.learn(List.of(new TokenizedText(text, tokens))).segment(text));
  }

  static void assertCovers(String text, List<List<Span>> sentences) {
    int end = 0;
    for (List<Span> tokens : sentences) {
      assertThat(tokens).isNotEmpty();
      for (Span token : tokens) {
        String form = token.of(text);
        boolean sound =
            !form.isEmpty()
                && text.substring(end, token.begin()).chars().allMatch(Characters::isSpace)
                && !Characters.isSpace(form.charAt(0))
                && !Characters.isSpace(form.charAt(form.length() - 1))
                && form.chars().noneMatch(c -> c == '\t' || c == '\n' || c == '\r')
                && !Character.isSupplementaryCodePoint(text.codePointAt(token.end() - 1));
        assertThat(sound).as("%s", token).isTrue();
        end = token.end();
      }
    }
    assertThat(text.substring(end).chars().allMatch(Characters::isSpace)).isTrue();
  }
}
