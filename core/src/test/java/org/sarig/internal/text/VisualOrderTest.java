package org.sarig.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class VisualOrderTest {
  private static final String TEXT = "הילדים הלכו לגן עם המורה ושם שיחקו בכדור אדום ";

  private static long warnings(String text) {
    return Arrays.stream(text.split(" ", -1)).filter(new VisualOrder()::isShownBy).count();
  }

  @Test
  void reversedTextIsNoticedOnce() {
    String reversed = new StringBuilder(TEXT).reverse().toString();
    assertThat(warnings(reversed.repeat(5))).isEqualTo(1);
    assertThat(warnings(TEXT.repeat(100) + reversed)).isEqualTo(1);
  }

  @Test
  void slipsAndLoanWordsDoNotAddUp() {
    assertThat(warnings((TEXT + "ךא בע\"מ טראמפ ").repeat(100))).isZero();
  }
}
