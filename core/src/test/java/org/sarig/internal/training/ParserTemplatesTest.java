package org.sarig.internal.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.testing.TinyTreebank;
import org.sarig.internal.transition.dependency.ArcScheme;

class ParserTemplatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          כלב/NOUN/2/nsubj/Gender=Masc נבח/VERB/0/root; sarig
          kutya/NOUN/2/nsubj/Case=Nom ugat/VERB/0/root; sarig,cases
          개가/NOUN/2/nsubj 짖는다/VERB/0/root; sarig,endings
          """)
  void theSetsFollowWhatTheTreebankMarks(String sentence, String sets) {
    TemplateFile chosen = ParserTemplates.suiting(List.of(TinyTreebank.parse(sentence).words()));
    ArcScheme.compile(chosen);
    assertThat(chosen.name()).isEqualTo(sets);
  }
}
