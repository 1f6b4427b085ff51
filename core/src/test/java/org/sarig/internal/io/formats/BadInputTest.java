package org.sarig.internal.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sarig.internal.io.formats.Samples.read;
import static org.sarig.internal.io.formats.Samples.table;
import static org.sarig.internal.io.formats.Samples.write;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;

class BadInputTest {
  private static final List<String> NOISE =
      List.of("\t", "\n", "\n\n", "\r", "-", ".", "_", "#", "|", " ", "0", "1", "7", "99999999999");

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          CONLLU > 1 a _ X _ _ 0 root _ > 1 > has 10 tab-separated columns, this one has 9
          CONLLU > plain > 1 > expected tab-separated columns
          CONLLU > x a _ X _ _ 0 root _ _ > 1 > ID must be a number
          CONLLU > 1 a _ X _ _ 0 root _ _/1 a _ X _ _ 0 root _ _ > 2 > an empty line must end
          CONLLU > 1 a _ X _ _ 3 dep _ _ > 1 > HEAD is 3
          CONLLU > 1 a _ X _ _ -1 dep _ _ > 1 > HEAD must be a number
          CONLLU > 1  _ X _ _ 0 root _ _ > 1 > FORM is empty
          CONLLU > 1-2 ab _ _ _ _ _ _ _ _/1 a _ X _ _ 0 root _ _ > 1 > goes past the last word
          CONLLU > 2-3 ab _ _ _ _ _ _ _ _ > 1 > must start at the next word
          CONLLU > 1 a _ X _ _ 0 root _ _/4.1 b _ X _ _ _ _ _ _ > 2 > stands after word 1
          TOKENS > a/b c > 2 > expected one token
          LATTICE > 0 1 a _ X X _ 1/1 0 b _ X X _ 1 > 2 > cycle
          LATTICE > 0 0 a _ X X _ 1 > 1 > cycle
          LATTICE > 0 1 a _ X X _ 1/2 3 b _ X X _ 1 > 1 > gap: no path of token 1
          LATTICE > 0 1 a _ X X _ 1/2 3 b _ X X _ 2 > 2 > gap: token 2 starts at node 2
          LATTICE > 0 1 a _ X X _ 1/1 2 b _ X X _ 3 > 2 > gap: token 2 has no arcs
          LATTICE > 0 2 a _ X X _ 1/1 3 b _ X X _ 2 > 2 > overlap
          LATTICE > 0 1 a _ X X _ 1/1 2 b _ X X _ 2/0 1 c _ X X _ 1 > 3 > an empty line must end
          MAPPING > 0 1 a _ X X _ 1/0 1 a _ Y Y _ 1 > 1 > several paths
          CONLLUL > 0-1 a _ > 1 > gap: token 1 has no arcs
          CONLLUL > 0-2 ab _/0 1 a _ X X _ _ _ > 1 > gap
          CONLLUL > 0-1 a _/0 1 a _ X X _ _ _/2-3 b _/2 3 b _ X X _ _ _ > 3 > gap
          CONLLUL > 0-2 ab _/0 1 a _ X X _ _ _/1 0 b _ X X _ _ _ > 3 > cycle
          """)
  void aFaultIsNamedWithItsLine(InputFormat format, String rows, int line, String cause) {
    assertThatThrownBy(() -> read(format, table(rows.replace('/', '\n'))))
        .isInstanceOf(SarigException.class)
        .hasMessageStartingWith("input, line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aLatticeWithTooManyPathsIsRefusedWithoutListingThem() {
    StringBuilder rows = new StringBuilder();
    for (int node = 0; node < 200; node++) {
      rows.append((node + " " + (node + 1) + " a _ X X _ 1\n").repeat(2));
    }

    assertThatThrownBy(() -> read(InputFormat.LATTICE, table(rows.toString())))
        .hasMessageMatching("input, line 1: token 1 has more than \\d+ paths");
  }

  @Test
  void manyTokensJustUnderTheLimitAreRefusedToo() {
    StringBuilder rows = new StringBuilder();
    for (int node = 0; node < 13 * 20; node++) {
      rows.append((node + " " + (node + 1) + " a _ X X _ " + (node / 13 + 1) + "\n").repeat(2));
    }

    assertThatThrownBy(() -> read(InputFormat.LATTICE, table(rows.toString())))
        .hasMessageContaining("hold more than 1000000 words");
  }

  @Test
  void oversizedInputIsRefused() {
    String arc = table("0 1 a _ X X _ 1");

    assertThatThrownBy(() -> read(InputFormat.LATTICE, arc.repeat(LatticeRows.MAX_ARCS + 1)))
        .hasMessageContaining("arcs");
    assertThatThrownBy(() -> read(InputFormat.CONLLU, "#\n".repeat(Block.MAX_LINES + 1)))
        .hasMessageContaining("the sentence is larger than");
    assertThatThrownBy(() -> read(InputFormat.CONLLU, "a".repeat(Lines.MAX_LENGTH + 1)))
        .hasMessageContaining("the line is longer than");
  }

  @ParameterizedTest
  @EnumSource
  void mutatedInputIsReadOrRefusedInOneLine(InputFormat format) {
    Random random = new Random(1);
    List<OutputFormat> outputs = List.of(OutputFormat.values());
    int accepted = 0;
    for (int round = 0; round < 600; round++) {
      String mutated = mutate(Samples.of(format).repeat(2), random);
      List<Sentence> sentences;
      try {
        sentences = read(format, mutated);
      } catch (SarigException e) {
        assertThat(e.getMessage()).matches("input, line \\d+: .+");
        continue;
      }
      accepted++;
      for (Sentence sentence : sentences) {
        for (Token token : sentence.tokens()) {
          assertThat(sentence.text().startsWith(token.form(), token.begin())).as(mutated).isTrue();
        }
      }
      OutputFormat output = outputs.get(round % outputs.size());
      assertThat(write(output, sentences).isEmpty()).isEqualTo(sentences.isEmpty());
      assertThat(read(InputFormat.CONLLU, write(OutputFormat.CONLLU, sentences)))
          .hasSameSizeAs(sentences);
    }
    assertThat(accepted).isGreaterThan(20);
  }

  private static String mutate(String document, Random random) {
    StringBuilder text = new StringBuilder(document);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(40));
      String noise = NOISE.get(random.nextInt(NOISE.size()));
      switch (random.nextInt(5)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 2 -> text.insert(at, noise);
        case 3 -> text.replace(at, at + 1, noise);
        default -> text.setCharAt(at, (char) random.nextInt(0x2100));
      }
    }
    return text.toString();
  }
}
