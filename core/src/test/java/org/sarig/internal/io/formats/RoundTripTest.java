package org.sarig.internal.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarig.internal.io.formats.Samples.forms;
import static org.sarig.internal.io.formats.Samples.read;
import static org.sarig.internal.io.formats.Samples.write;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;

class RoundTripTest {
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"LINES"})
  void whatIsReadIsWrittenBackUnchanged(InputFormat format) {
    String document = Samples.of(format);

    assertThat(write(OutputFormat.valueOf(format.name()), read(format, document)))
        .isEqualTo(document);
  }

  @ParameterizedTest
  @EnumSource
  void lineEndsAndEmptyLinesChangeNothing(InputFormat format) {
    String document = Samples.of(format);
    List<Sentence> expected = read(format, document);

    assertThat(read(format, document.replace("\n", "\r\n"))).isEqualTo(expected);
    assertThat(read(format, document.replace("\n", "\r"))).isEqualTo(expected);
    assertThat(read(format, document.strip())).isEqualTo(expected);
    assertThat(read(format, "\n \n" + document + "\t\n\n")).isEqualTo(expected);
    assertThat(read(format, "")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void noSentencesGiveNoOutput(OutputFormat format) {
    assertThat(write(format, List.of())).isEmpty();
  }

  @Property(tries = 200, seed = "1")
  void anyTextSurvivesEveryFormat(@ForAll("awkwardText") String text) {
    List<Sentence> sentences =
        read(InputFormat.TEXT, text).stream().map(RoundTripTest::tagged).toList();
    for (InputFormat format : InputFormat.values()) {
      if (format.needsSegmenter()) {
        continue;
      }
      List<Sentence> again = read(format, write(OutputFormat.valueOf(format.name()), sentences));

      assertThat(again).hasSameSizeAs(sentences);
      for (int i = 0; i < again.size(); i++) {
        Sentence sentence = again.get(i);
        assertThat(forms(sentence)).as("%s", format).isEqualTo(forms(sentences.get(i)));
        for (Token token : sentence.tokens()) {
          assertThat(sentence.text().substring(token.begin(), token.end())).isEqualTo(token.form());
        }
        if (format == InputFormat.CONLLU) {
          assertThat(sentence.words()).isEqualTo(sentences.get(i).words());
          assertThat(sentence.tokens().stream().map(Token::spaceAfter).toList())
              .isEqualTo(sentences.get(i).tokens().stream().map(Token::spaceAfter).toList());
        }
      }
    }
  }

  @Provide
  Arbitrary<String> awkwardText() {
    return Arbitraries.of(
            "_",
            "#",
            "|",
            "\t",
            "\n",
            "\r",
            " ",
            " ",
            "=",
            "\\",
            "1-2",
            "בית",
            "a",
            ".",
            "<b>",
            "😀",
            "\u2028",
            "\u00A0",
            "\u200F",
            "\u0001",
            "SpaceAfter=No",
            "# text = x")
        .list()
        .ofMaxSize(30)
        .map(pieces -> String.join("", pieces));
  }

  private static Sentence tagged(Sentence sentence) {
    List<Token> tokens = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      Morpheme word = new Morpheme(token.form(), token.form(), "X", "", "");
      tokens.add(token.withWords(List.of(new Word(word, tokens.size(), "dep"))));
    }
    return sentence.withTokens(tokens);
  }
}
