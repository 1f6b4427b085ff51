package org.sarig.uima.internal.cas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.text.Span;

class WordSpansTest {
  @ParameterizedTest
  @CsvSource({
    "ובבית, ו ב בית, ו ב בית",
    "בבית, ב ה_ בית, ב בית בית",
    "בהודעה, ב ה הודעה, ב הודעה הודעה",
    "וההודעה, ו ה הודעה, ו ה הודעה",
    "ביתכם, בית_ _של_ _אתם, בית כם כם",
    "שלומנו, שלום_ _של_ _אנחנו, שלומ נו נו",
    "ספריהם, ספרים של הם, ספרי הם הם",
    "לו, ל_ _הוא, ל ו",
    "אותו, את הוא, או תו",
    "ב, ב ה_, ב ב"
  })
  void givesEachWordItsLetters(String token, String forms, String expected) {
    List<Span> spans = WordSpans.of(token, List.of(forms.split(" ")));

    assertThat(spans).map(span -> span.of(token)).containsExactly(expected.split(" "));
  }

  @Property(tries = 2000, seed = "1")
  void spansAreWholeCharactersInIndexOrder(
      @ForAll("strings") String token, @ForAll("forms") List<String> forms) {
    List<Span> spans = WordSpans.of(token, forms);

    assertThat(spans.get(0).begin()).isZero();
    assertThat(spans.get(spans.size() - 1).end()).isEqualTo(token.length());
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      assertThat(span.begin()).isLessThan(span.end());
      assertThat(Character.isLowSurrogate(token.charAt(span.begin()))).isFalse();
      if (i > 0 && token.codePointCount(0, token.length()) > 1) {
        assertThat(span.begin()).isPositive();
        assertThat(span.equals(spans.get(i - 1)) || span.begin() == spans.get(i - 1).end())
            .isTrue();
      }
    }
  }

  @Property(tries = 2000, seed = "2")
  void wordsThatSpellTheTokenCoverTheirOwnForms(@ForAll("forms") List<String> forms) {
    String token = String.join("", forms);

    assertThat(WordSpans.of(token, forms)).map(span -> span.of(token)).isEqualTo(forms);
  }

  @Provide
  Arbitrary<String> strings() {
    return Arbitraries.of("ב", "ה", "_", "😀", "😁")
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .map(letters -> String.join("", letters));
  }

  @Provide
  Arbitrary<List<String>> forms() {
    return strings().list().ofMinSize(1).ofMaxSize(5);
  }
}
