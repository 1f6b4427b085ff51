package org.sarig.internal.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sarig.internal.io.formats.Samples.forms;
import static org.sarig.internal.io.formats.Samples.read;
import static org.sarig.internal.io.formats.Samples.table;
import static org.sarig.internal.io.formats.Samples.write;

import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.TokenLattice;

class LatticeFormatsTest {
  @Test
  void nodesAreNumberedWithinTheirToken() {
    String sparse = table("5 900 a _ X X _ 1\n900 7000 b _ X X _ 2\n7000 9000 c _ X X _ 2\n");
    TokenLattice second = read(InputFormat.LATTICE, sparse).get(0).tokens().get(1).lattice();

    assertThat(second.last()).isEqualTo(2);
    assertThat(second.arcs()).extracting(LatticeArc::from).containsExactly(0, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "ו/CONJ ב/PREPOSITION ה/DEF גן/NN, ובגן",
    "מ/PREPOSITION ה/DEF גן/NN, מהגן",
    "ל/IN הוא/S_PRN, לו",
    "ש/REL ב/IN המ/S_PRN, שבהם",
    "על/IN אנחנו/S_PRN, עלינו",
    "על/IN אני/S_PRN, עלי",
    "את/AT הן/S_PRN, אותן",
    "מן/IN היא/S_PRN, ממנה",
    "בין/IN הם/S_PRN, ביניהם",
    "לראות/VB אות/POS הוא/S_PRN, לראותו",
    "ב/ADP ה_/DET גן/NOUN, בגן",
    "גן_/NOUN _של_/ADP _הם/PRON, גנם",
    "דירה_/NOUN _של_/ADP _היא/PRON, דירתה",
    "_/PUNCT, _"
  })
  void aSurfaceTokenIsRecoveredFromItsWords(String words, String token) {
    StringBuilder rows = new StringBuilder();
    int node = 0;
    for (String word : words.split(" ", -1)) {
      String[] parts = word.split("/", -1);
      rows.append(
          node + " " + ++node + " " + parts[0] + " _ " + parts[1] + " " + parts[1] + " _ 1\n");
    }

    assertThat(forms(read(InputFormat.MAPPING, table(rows.toString())).get(0)))
        .containsExactly(token);
  }

  @Test
  void aTokensFileGivesTheSurface() {
    Sentence sentence = withTokens("ישב\nבַּגן\n.\n").read();

    assertThat(sentence.text()).isEqualTo("ישב בַּגן .");
    assertThat(sentence.tokens().get(1).lattice().arcs()).hasSize(4);
  }

  @Test
  void aTokensFileThatDoesNotMatchIsRefused() {
    assertThatThrownBy(withTokens("ישב\nבגן\n")::readAll)
        .hasMessage("tokens, sentence 1: has 2 tokens, but its lattice has 3");
    assertThatThrownBy(withTokens("ישב\nבגן\n.\n\nעוד\n")::readAll)
        .hasMessage("tokens, sentence 2: has 1 tokens, but its lattice has 0");
  }

  @Test
  void anchoredArcsAreTheWords() {
    List<Sentence> sentences = read(InputFormat.CONLLUL, Samples.CONLLUL);

    assertThat(sentences.get(0).tokens().get(0).lattice().chosen()).containsExactly(1, 2);
    assertThat(write(OutputFormat.MAPPING, sentences))
        .isEqualTo(
            table("0 1 ב ב ADP ADP _ 1\n1 2 צל צל NOUN NOUN _ 1\n2 3 ! ! PUNCT PUNCT _ 2\n\n"));
  }

  @Test
  void conllulNeedsNoRangeForOneWordAndTakesSpacingFromTheText() {
    String rows =
        "# text = כן!\n0 1 כן כן ADV ADV _ _ _\n0 1 כן כן ADJ ADJ _ _ _\n1 2 ! _ X X _ _ _\n";
    Sentence sentence = read(InputFormat.CONLLUL, table(rows)).get(0);

    assertThat(forms(sentence)).containsExactly("כן", "!");
    assertThat(sentence.tokens()).extracting(Token::spaceAfter).containsExactly(false, true);
  }

  private static SentenceReader withTokens(String tokens) {
    return new SurfaceTokens(
        InputFormat.LATTICE.open(new StringReader(Samples.LATTICE), "lattices"),
        InputFormat.TOKENS.open(new StringReader(tokens), "tokens"),
        "tokens");
  }
}
