package org.sarig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VisualOrderWarningTest {
  private static final String TEXT = "הילדים הלכו לגן עם המורים.\n\n".repeat(3);

  @Test
  void reversedTextIsAnalyzedWithOneWarning() {
    Run run = Run.withInput(new StringBuilder(TEXT).reverse().toString(), "tag");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("םידליה");
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .contains("standard input, sentence 1", "visual order");
  }

  @Test
  void ordinaryTextGetsNone() {
    assertThat(Run.withInput(TEXT, "tag").err()).isEmpty();
  }
}
