package org.sarig.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcliticsTest {
  @ParameterizedTest
  @CsvSource({
    "מה,-,5,true",
    "וּבְ,־,iPad,true",
    "וכש,״,הגשם,true",
    "מה,-,שמו,false",
    "דגם,-,5,false",
    "מה,?,5,false"
  })
  void findsAPrefixByWhatFollowsIt(String token, String mark, String word, boolean expected) {
    assertThat(Proclitics.areDetached(token, mark, word)).isEqualTo(expected);
  }
}
