package org.sarig.cli.realtext;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.io.formats.Treebanks;
import org.sarig.internal.lattice.Morpheme;

/** Figures that need the public data. */
@EnabledIfEnvironmentVariable(named = "SARIG_DATA", matches = ".+")
class CorpusTest {
  private static Path data(String name) {
    return Path.of(System.getenv("SARIG_DATA"), name);
  }

  private static List<String> tags(Token token) {
    return token.words().stream().map(word -> word.morpheme().upos()).toList();
  }

  @ParameterizedTest
  @MethodSource("org.sarig.cli.realtext.Parser#all")
  void pointedTextGetsTheSegmentsAndTagsOfPlainText(Parser parser) {
    List<Token> pointed = parser.tokens(TextInput.read(data("raw/vocalized.txt"), null));
    List<Token> plain = parser.tokens(TextInput.read(data("raw/vocalized.plain.txt"), null));
    assertThat(pointed.size()).isEqualTo(plain.size());
    long same =
        IntStream.range(0, plain.size())
            .filter(i -> tags(pointed.get(i)).equals(tags(plain.get(i))))
            .count();
    assertThat(100.0 * same / plain.size()).isGreaterThanOrEqualTo(95);
  }

  @Test
  void aPointedTextThatNoRuleWasTunedOnIsReadAsWellAsThePlainOne() throws Exception {
    List<Sentence> dev = Treebanks.read(data("he-everyday/dev.conllu"), null);
    Parser parser = Parser.of("iahlt");
    int tokens = 0;
    int rightPlain = 0;
    int rightPointed = 0;
    List<String> rows =
        Files.readAllLines(Path.of(CorpusTest.class.getResource("everyday-pointed.tsv").toURI()));
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Sentence gold = dev.get(Integer.parseInt(cells[0]) - 1);
      tokens += gold.tokens().size();
      rightPlain += right(gold.tokens(), parser.tokens(gold.text()));
      rightPointed += right(gold.tokens(), parser.tokens(cells[1]));
    }
    System.out.printf(
        "Of %d tokens, %d are right without points and %d with.%n",
        tokens, rightPlain, rightPointed);
    assertThat(rightPointed).isGreaterThanOrEqualTo(rightPlain - tokens / 200);
  }

  /** Counts the tokens with the right parts of speech and lemmas. */
  private static int right(List<Token> gold, List<Token> found) {
    assertThat(found).hasSameSizeAs(gold);
    return (int)
        IntStream.range(0, gold.size())
            .filter(t -> tags(gold.get(t)).equals(tags(found.get(t))))
            .filter(t -> lemmas(gold.get(t)).equals(lemmas(found.get(t))))
            .count();
  }

  private static List<String> lemmas(Token token) {
    return token.morphemes().stream().map(Morpheme::lemma).toList();
  }

  /** The IAHLT sentences include headings without a stop, so each is a paragraph of its own. */
  @ParameterizedTest
  @CsvSource({"htb, 0, 0.3", "iahlt, 2, 1.0"})
  void ownTokensCostLittleAccuracy(String variant, int lineEnds, double allowedLoss) {
    Parser parser = Parser.of(variant);
    List<Sentence> gold = Treebanks.read(data("he-" + variant + "/dev.conllu"), null);
    String text =
        gold.stream().map(Sentence::text).collect(Collectors.joining(" " + "\n".repeat(lineEnds)));
    var own = Evaluation.of(gold, parser.parse(text)).scores();
    var given =
        Evaluation.of(gold, gold.stream().map(s -> parser.engine().parse(s.bare())).toList())
            .scores();
    assertThat(own.get("Tokens")).isGreaterThanOrEqualTo(99.4);
    assertThat(own.get("LAS")).isGreaterThanOrEqualTo(given.get("LAS") - allowedLoss);
  }
}
