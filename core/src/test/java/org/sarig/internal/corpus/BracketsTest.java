package org.sarig.internal.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.SarigException;

class BracketsTest {
  @ParameterizedTest
  @CsvSource({
    "(TOP (NP (H ה) (NN בית))), (TOP (NP (H ה) (NN בית)))",
    "( (S(NN a) (X -LRB-) ) ), (TOP (S (NN a) (X -LRB-)))",
    "(ROOT (NN a)), (TOP (NN a))",
    "(S (NP (-NONE- *)) (VB go)), (TOP (S (VB go)))",
    "(NN a), (TOP (NN a))",
    "(()), (TOP)"
  })
  void readsTheCommonDialects(String text, String normalized) {
    assertThat(Brackets.format(Brackets.parse(text, "t"))).isEqualTo(normalized);
  }

  @Property(tries = 200, seed = "3")
  void aWordOfBracketsSurvives(
      @ForAll @Chars({'(', ')', 'א', '-', '#', '_', ' ', '\n'}) @StringLength(min = 1, max = 6)
          String word) {
    PhraseTree tree = PhraseTree.phrase("TOP", List.of(PhraseTree.leaf("X", word)));
    assertThat(PhraseTree.of(tree.addTo(Sentence.ofForms(List.of(word))))).contains(tree);
  }

  @ParameterizedTest
  @CsvSource({
    "(S (NN a), the tree ends",
    "(S (NN a))), text follows",
    "(NN a b), expected ')' at character 7",
    "word, expected '('"
  })
  void namesWhatIsWrong(String text, String cause) {
    assertThatThrownBy(() -> Brackets.parse(text, "f.ptb, line 3"))
        .isInstanceOf(SarigException.class)
        .hasMessageStartingWith("f.ptb, line 3: " + cause);
  }

  @Test
  void refusesEndlessNesting() {
    assertThatThrownBy(() -> Brackets.parse("(X ".repeat(100_000), "t"))
        .isInstanceOf(SarigException.class)
        .hasMessageContaining("levels deep");
  }
}
