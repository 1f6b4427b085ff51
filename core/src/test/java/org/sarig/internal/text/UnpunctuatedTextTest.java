package org.sarig.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarig.internal.text.Segmenters.savedAndRead;
import static org.sarig.internal.text.Segmenters.sentences;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpunctuatedTextTest {
  private static final List<List<String>> SLOTS =
      List.of(
          List.of("אני", "הוא", "השכן", "אתמול הילד"),
          List.of("קנה", "ראה", "לא מצא", "רצה לקנות"),
          List.of("ספר", "כלב קטן", "את הבית של המורה", "לחם וחלב"),
          List.of("בשוק", "בעיר", "ליד הים"));
  private static final Segmenter LEARNED = savedAndRead(learnedFrom(2000));

  private static Segmenter learnedFrom(int count) {
    String text = String.join(". ", generate(count, 1)) + ".";
    return Segmenter.learn(List.of(), Map.of("text", new StringReader(text)));
  }

  private static List<String> generate(int count, long seed) {
    Random random = new Random(seed);
    return Stream.generate(
            () ->
                String.join(" ", SLOTS.stream().map(s -> s.get(random.nextInt(s.size()))).toList()))
        .limit(count)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 60, 500})
  void aTranscriptIsCutAtLikelyEnds(int count) {
    List<String> spoken = generate(count, 2);
    assertThat(sentences(LEARNED, String.join(" ", spoken))).isEqualTo(spoken);
  }

  @Test
  void punctuatedTextAndShortRunsAreLeftAlone() {
    assertThat(sentences(LEARNED, String.join(" ", generate(3, 3)))).hasSize(1);
    assertThat(sentences(LEARNED, String.join(" ", generate(8, 3)) + ".")).hasSize(1);
    assertThat(sentences(LEARNED, String.join(", ", generate(18, 3)) + ".")).hasSize(1);
    assertThat(LEARNED.segmentLine(String.join(" ", generate(40, 3)))).hasSize(1);
  }

  @Test
  void anyRunOfWordsIsCoveredBySentencesOfBoundedLength() {
    String text = "מילה ".repeat(3000);
    List<List<Span>> found = LEARNED.segment(text);
    assertThat(found).allMatch(tokens -> tokens.size() <= 100);
    RandomTextTest.assertCovers(text, found);
  }

  @Test
  void tooFewSentencesTeachNothing() {
    assertThat(sentences(learnedFrom(50), String.join(" ", generate(40, 2)))).hasSize(1);
  }
}
