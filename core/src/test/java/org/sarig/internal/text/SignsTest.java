package org.sarig.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignsTest {
  @ParameterizedTest
  @CsvSource({
    "₪,SYM",
    "1.2.2024,NUM",
    "👍🏽,SYM",
    ":),SYM",
    "#שבת,PROPN",
    "a@example.org,PROPN",
    "{,PUNCT",
    "!!,PUNCT"
  })
  void advisesATagByTheKindOfSign(String key, String tag) {
    assertThat(Signs.advice(key).tags()).startsWith(tag);
  }

  @ParameterizedTest
  @ValueSource(strings = {"שלום", "iPad", "17%", "-e", "14:30"})
  void leavesWordsAndNumbersAlone(String key) {
    assertThat(Signs.advice(key).tags()).isEmpty();
  }
}
