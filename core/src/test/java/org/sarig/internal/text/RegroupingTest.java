package org.sarig.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarig.internal.text.Segmenters.savedAndRead;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RegroupingTest {
  private static final List<String> NOUNS =
      List.of("kitab", "qalam", "bayt", "nahr", "jabal", "matar", "shams", "daftar");

  /** Makes a sentence of tokens; one that starts with "+" touches the one before. */
  private static TokenizedText sentence(String... forms) {
    StringBuilder text = new StringBuilder();
    List<Span> tokens = new ArrayList<>();
    for (String form : forms) {
      text.append(text.isEmpty() || form.startsWith("+") ? "" : " ");
      int begin = text.length();
      tokens.add(new Span(begin, text.append(form.replace("+", "")).length()));
    }
    return new TokenizedText(text.toString(), tokens);
  }

  private static final Segmenter LEARNED =
      savedAndRead(
          Segmenter.learn(
              IntStream.range(0, 200)
                  .mapToObj(
                      i ->
                          sentence(
                              "wa",
                              "+" + NOUNS.get(i % 8) + (char) ('a' + i % 26),
                              NOUNS.get(i / 8 % 8),
                              (10 + i % 80) + " " + (100 + 3 * i),
                              NOUNS.get(i % 7),
                              "+hum",
                              "" + (1900 + i),
                              "" + (i % 30),
                              "ben tre",
                              NOUNS.get(i % 5),
                              "+."))
                  .toList()));

  private static List<String> tokens(String text) {
    return LEARNED.segment(text).stream()
        .flatMap(List::stream)
        .map(token -> token.of(text))
        .toList();
  }

  @Test
  void partsRunsAndJoinsOverSpacesAsTheTreebankDoes() {
    assertThat(tokens("wasafina nahr 95\u00a0000 daftarhum 2150 31 ben tre bayt."))
        .containsExactly(
            "wa",
            "safina",
            "nahr",
            "95\u00a0000",
            "daftar",
            "hum",
            "2150",
            "31",
            "ben tre",
            "bayt",
            ".");
  }

  @Test
  void noTokenGoesOverALineEnd() {
    assertThat(tokens("bayt, ben\ntre bayt."))
        .contains("ben")
        .noneMatch(token -> token.contains("\n"));
  }

  @Test
  void aFewCasesAreTakenForSlips() {
    Segmenter segmenter = Segmenter.learn(List.of(sentence("wa", "+bayt", "ben tre")));

    assertThat(segmenter.segment("wabayt ben tre").get(0))
        .map(Span::end)
        .containsExactly(6, 10, 14);
  }

  @Test
  void partedRunsKeepToTheLimitOfASentence() {
    assertThat(LEARNED.segmentLine("wabayt nahrhum ".repeat(240)))
        .hasSizeGreaterThan(1)
        .allMatch(own -> own.size() <= Segmenter.MAX_TOKENS);
  }

  @Property(tries = 200, seed = "1")
  void tokensStillSpellTheText(@ForAll @Size(max = 20) List<@From("pieces") String> pieces) {
    String text = String.join("", pieces);

    assertThat(String.join("", tokens(text)).replaceAll("\\s", ""))
        .isEqualTo(text.replaceAll("\\s", ""));
  }

  @Provide
  Arbitrary<String> pieces() {
    return Arbitraries.of(
        "wa", "hum", "bayt", " ", " ", "\n", "12", "000", ".", "\u0301", "𐤀", "ben tre");
  }
}
