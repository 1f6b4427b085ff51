package org.sarig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarig.internal.model.Method;
import org.sarig.internal.testing.TinyModels;

class SarigTest {
  private static final String TEXT = "  הילד אכל עוגה.\n\nהפרה סגרה דלת בגינה.";

  @TempDir static Path folder;
  private static Sarig sarig;

  @BeforeAll
  static void load() {
    TinyModels.joint().save(folder.resolve("tiny.sarig"));
    sarig = Sarig.load(folder.resolve("tiny.sarig").toString());
  }

  @Test
  void parsesWithOffsetsIntoTheWholeText() {
    List<Sarig.Sentence> sentences = sarig.parse(TEXT);

    assertThat(sentences).hasSize(2);
    assertThat(sentences.get(0).words())
        .extracting(word -> word.id() + word.form() + word.head())
        .containsExactly("1ה2", "2ילד3", "3אכל0", "4עוגה3", "5.3");
    for (Sarig.Sentence sentence : sentences) {
      assertThat(TEXT.substring(sentence.begin(), sentence.end())).isEqualTo(sentence.text());
      for (Sarig.Token token : sentence.tokens()) {
        assertThat(TEXT.substring(token.begin(), token.end())).isEqualTo(token.form());
      }
    }
    assertThat(sarig.parse(" \n")).isEmpty();
  }

  @Test
  void aStreamGivesWhatAStringDoes() {
    assertThat(sarig.parseStream(new StringReader(TEXT)).toList()).isEqualTo(sarig.parse(TEXT));
    assertThat(sarig.tagStream(new StringReader(TEXT)).toList()).isEqualTo(sarig.tag(TEXT));
  }

  @Test
  void aStreamReadsLittleAhead() throws IOException {
    StringReader text = new StringReader(TEXT.repeat(50_000));
    assertThat(sarig.parseStream(text).limit(3).toList()).hasSize(3);
    assertThat(text.skip(Long.MAX_VALUE)).isGreaterThan(TEXT.length() * 45_000L);
  }

  @Test
  void aTaggerRefusesToParse() {
    TinyModels.train(options -> options.method = Method.MD).save(folder.resolve("tagger.sarig"));
    Sarig tagger = Sarig.load(folder.resolve("tagger.sarig").toString());
    assertThat(tagger.tag(TEXT)).hasSize(2);
    assertThatThrownBy(() -> tagger.parse(TEXT)).hasMessageContaining("builds no dependency trees");
  }

  @Test
  void taggingGivesNoTree() {
    assertThat(sarig.withBeam(1).tag(TEXT).get(0).words())
        .extracting(word -> word.upos() + word.head())
        .containsExactly("DET-1", "NOUN-1", "VERB-1", "NOUN-1", "PUNCT-1");
  }

  @Test
  void ownTokensGiveTheSameWords() {
    assertThat(sarig.parseTokens(List.of("הילד", "אכל", "עוגה", ".")).words())
        .isEqualTo(sarig.parse(TEXT).get(0).words());
  }

  @Test
  void ownWordsBecomeReadings() throws IOException {
    Path words = Files.writeString(folder.resolve("words.tsv"), "זברות\tזברה\tNOUN\tNumber=Plur\n");

    assertThat(sarig.withLexicons(words).analyze("הזברות"))
        .anyMatch(reading -> reading.size() == 2 && reading.get(1).lemma().equals("זברה"));
  }

  @Test
  void resultsBecomeConllu() {
    assertThat(Sarig.toConllu(sarig.parse(TEXT)))
        .startsWith("# sent_id = 1\n# text = הילד אכל עוגה.\n1-2\tהילד\t")
        .contains("\tobj\t_\tSpaceAfter=No\n", "# sent_id = 2\n");
  }

  @Test
  void aFeatureIsFoundByItsName() {
    Sarig.Word word =
        new Sarig.Word(1, "", "", "", "", "gen=F|gen=M|suf_gen=F", -1, "", OptionalDouble.empty());

    assertThat(word.feature("gen")).contains("F,M");
    assertThat(word.feature("num")).isEmpty();
  }

  @Test
  void badArgumentsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> sarig.withBeam(0));
    assertThatIllegalArgumentException().isThrownBy(() -> sarig.parseTokens(List.of()));
    assertThatIllegalArgumentException().isThrownBy(() -> sarig.analyze(" "));
    assertThatThrownBy(() -> Sarig.load("missing.sarig"))
        .isInstanceOf(SarigException.class)
        .hasMessageStartingWith("missing.sarig");
  }
}
