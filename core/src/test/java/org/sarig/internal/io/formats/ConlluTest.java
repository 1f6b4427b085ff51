package org.sarig.internal.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarig.internal.io.formats.Samples.forms;
import static org.sarig.internal.io.formats.Samples.read;
import static org.sarig.internal.io.formats.Samples.table;
import static org.sarig.internal.io.formats.Samples.write;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;

class ConlluTest {
  private static final String ROWS =
      "1 שלום _ INTJ _ _ 0 root _ SpaceAfter=No\n2 ! _ PUNCT _ _ 1 punct _ _\n";

  private static Sentence only(String rows) {
    List<Sentence> sentences = read(InputFormat.CONLLU, table(rows));
    assertThat(sentences).hasSize(1);
    return sentences.get(0);
  }

  @Test
  void readsTokensWordsAndOffsets() {
    Sentence sentence = read(InputFormat.CONLLU, Samples.CONLLU).get(0);

    assertThat(sentence.id()).isEqualTo("a1");
    assertThat(forms(sentence)).containsExactly("דן", "ישב", "בגן", ",", "ורות", "בבית", ".");
    assertThat(sentence.tokens()).extracting(Token::begin).containsExactly(0, 3, 7, 10, 12, 17, 21);
    assertThat(sentence.words()).extracting(Word::head).containsExactly(2, 0, 4, 2, 7, 7, 2, 7, 2);
    assertThat(sentence.words().get(1).probability()).isEqualTo(0.9871);
    assertThat(sentence.emptyNodes()).hasSize(1);
  }

  @Test
  void tokensGiveTheTextWhereTheCommentDoesNot() {
    assertThat(only(ROWS).text()).isEqualTo("שלום!");
    assertThat(only("# text = משהו אחר\n" + ROWS).text()).isEqualTo("שלום!");
  }

  @Test
  void commentsBeforeAnEmptyLineJoinTheNextSentence() {
    assertThat(only("# newdoc\n\n# sent_id 7\n" + ROWS).comments())
        .containsExactly("# newdoc", "# sent_id 7");
  }

  @Test
  void noBreakSpacesCountAsSpacesAroundCommentsAndTokens() {
    assertThat(only("#\u00A0sent_id\u00A0=\u00A07\n" + ROWS + "\u00A0\n").id()).isEqualTo("7");
    assertThat(read(InputFormat.TOKENS, "א\u00A0\n\u00A0\nב"))
        .extracting(Sentence::text)
        .containsExactly("א", "ב");
  }

  @Test
  void faultyTreesAreKept() {
    Sentence cycle = only("1 a _ X _ _ 2 dep _ _\n2 b _ X _ _ 1 dep _ _\n");

    assertThat(cycle.words()).extracting(Word::head).containsExactly(2, 1);
  }

  @Test
  void emptyCellsHaveNoValue() {
    Word word =
        read(InputFormat.CONLLX, "1\t,\t\tyyCM\tyyCM\t\t0\tpunct\t_\t_\n").get(0).words().get(0);

    assertThat(word.morpheme().lemma()).isEmpty();
    assertThat(word.morpheme().features()).isEmpty();
  }

  @Test
  void theTextOfAWrappedSentenceStaysOnOneLine() {
    Sentence wrapped =
        new Sentence(
            "",
            "א  ב \r\n\tג",
            List.of(new Token("א", 0, true), new Token("ב", 3, true), new Token("ג", 8, true)));

    assertThat(write(OutputFormat.CONLLU, List.of(wrapped)))
        .startsWith("# sent_id = 1\n# text = א  ב ג\n1\t");
  }

  @Test
  void aTabOrALineBreakInsideATokenCannotBreakARow() {
    String written = write(OutputFormat.CONLLU, List.of(Sentence.ofForms(List.of("a\tb\nc"))));

    assertThat(forms(read(InputFormat.CONLLU, written).get(0))).containsExactly("a b c");
  }

  @Test
  void aLineOfAnyLengthLosesNoToken() {
    List<Sentence> sentences = read(InputFormat.LINES, "אנציקלופדיה ".repeat(100_000));

    assertThat(sentences.stream().flatMap(sentence -> forms(sentence).stream()).toList())
        .hasSize(100_000)
        .containsOnly("אנציקלופדיה");
  }
}
