package org.sarig.internal.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;

class OtherToolsFilesTest {
  private static List<Sentence> read(InputFormat format, String text) {
    return format.open(new StringReader(text), "test").readAll();
  }

  @Test
  void conlluPlusIsReadByTheNamesOfItsColumns() {
    String plus =
        "# global.columns = ID UPOS FORM PARSEME:MWE HEAD MISC\n1\tVERB\tשם\t1:VID\t0\tGloss=put\n2\tNOUN\tלב\t1\t1\t_\n\n1\tX\tעוד\t_\t0\t_\n";

    List<Sentence> sentences = read(InputFormat.CONLLU, plus);

    assertThat(sentences).map(Sentence::text).containsExactly("שם לב", "עוד");
    assertThat(sentences.get(0).comments()).isEmpty();
    assertThat(sentences.get(0).words().get(0))
        .isEqualTo(
            new Word(
                new Morpheme("שם", "", "VERB", "", ""),
                0,
                "",
                "",
                "Gloss=put|PARSEME:MWE=1:VID",
                Double.NaN));
    assertThatThrownBy(() -> read(InputFormat.CONLLU, plus + "2\tX\tלא\n"))
        .hasMessageContainingAll("line 6", "has 6 tab-separated columns");
    assertThatThrownBy(() -> read(InputFormat.CONLLU, plus.replace("FORM", "WORD")))
        .hasMessageContaining("no column FORM");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\n\n"})
  void sentencesAreNotTakenForTokens(String lineEnd) {
    assertThatThrownBy(
            () -> read(InputFormat.TOKENS, "כותרת\n" + ("הילד קרא ספר בבית" + lineEnd).repeat(3)))
        .hasMessageContainingAll("test, line 2", "--from lines");
  }

  @Test
  void aTokenMayHaveSpaces() {
    List<Sentence> sentences = read(InputFormat.TOKENS, "1 000 000 000\n\nתל אביב\nאף על פי\n");

    assertThat(sentences)
        .flatMap(Sentence::tokens)
        .map(Token::form)
        .containsExactly("1 000 000 000", "תל אביב", "אף על פי");
  }

  @Test
  void repeatedIdsAreKeptApart() throws IOException {
    String row = "1\tא\t_\t_\t_\t_\t_\t_\t_\t_\n\n";
    String file =
        Stream.of("2", "", "s", "s-2", "s", "2")
            .map(id -> "# sent_id = " + id + "\n" + row)
            .collect(Collectors.joining());
    StringWriter out = new StringWriter();

    new UniqueIds(OutputFormat.CONLLU.open(out)).writeAll(read(InputFormat.CONLLU, file));

    assertThat(read(InputFormat.CONLLU, out.toString()))
        .map(Sentence::id)
        .containsExactly("2", "2-2", "s", "s-2", "s-3", "2-3");
  }
}
