package org.sarig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
  private static final String GOLD =
      """
      1\tרץ\tרץ\tVERB\t_\t_\t0\troot\t_\t_
      2-4\tבגן\t_\t_\t_\t_\t_\t_\t_\t_
      2\tב\tב\tADP\t_\t_\t4\tcase\t_\t_
      3\tה\tה\tDET\t_\t_\t4\tdet\t_\t_
      4\tגן\tגן\tNOUN\t_\t_\t1\tobl\t_\t_
      """;
  private static final String WITHOUT_ARTICLE =
      """
      0\t1\tרץ\tרץ\tVERB\t_\t_\t1
      1\t2\tב\tב\tADP\t_\t_\t2
      2\t3\tגן\tגן\tNOUN\t_\t_\t2
      """;

  @TempDir Path folder;
  private Path gold;

  @BeforeEach
  void writeGold() throws IOException {
    gold = file("gold.conllu", GOLD);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void scoresStandardInputAsATableOrAsJson() {
    String system = GOLD.replace("obl", "obj");

    assertThat(Run.withInput(system, "evaluate", gold, "-").out())
        .containsPattern("\nLAS +75.00 +75.00 +75.00\n");
    assertThat(Run.withInput(system, "evaluate", gold, "-", "--json").out())
        .contains("\"UAS\": 100.00, \"LAS\": 75.00");
  }

  @Test
  void scoresYapMappingsAndLatticesByTokenNumber() throws IOException {
    assertThat(Run.sarig("evaluate", gold, file("a.mapping", WITHOUT_ARTICLE), "--json").out())
        .contains("\"MD-POS\": 85.71");
    assertThat(Run.sarig("evaluate", gold, file("a.lattices", WITHOUT_ARTICLE), "--json").out())
        .startsWith("{\"Coverage-Seg\": 50.00");
  }

  @Test
  void scoresConllxInFullOnlyIfItHasTheGoldWords() throws IOException {
    String words = GOLD.replaceAll("2-4.*\n", "");

    assertThat(Run.sarig("evaluate", gold, file("a.conll", words), "--json").out())
        .contains("\"LAS\": 100.00");
    assertThat(
            Run.sarig("evaluate", gold, file("b.conll", words.replace("ה", "ש")), "--json").out())
        .isEqualTo("{\"Dep-U\": 75.00, \"Dep-L\": 75.00}\n");
  }

  @Test
  void refusesAnotherTextInOneLine() throws IOException {
    Run run = Run.sarig("evaluate", gold, file("other.conllu", GOLD.replace("רץ", "קם")));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("other.conllu: the texts differ", "sentence 1").hasLineCount(1);
  }

  @Test
  void refusesWhatItCannotScore() throws IOException {
    assertThat(Run.sarig("evaluate", gold).status()).isEqualTo(2);
    assertThat(Run.sarig("evaluate", gold, gold, "--from", "text").status()).isEqualTo(2);
    assertThat(Run.sarig("evaluate", gold, "absent.conllu").err()).contains("absent.conllu");
    assertThat(Run.sarig("evaluate", file("empty", ""), gold).err()).contains("has no words");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "SARIG_DATA", matches = ".+")
  void scoresTheOutputOfYap() {
    Path formats = Path.of(System.getenv("SARIG_DATA"), "formats");

    Run run =
        Run.sarig(
            "evaluate",
            formats.resolve("spmrl-dev.gold.lattices"),
            formats.resolve("spmrl-dev.yap-output.mapping"),
            "--json");

    assertThat(run.out()).containsPattern("\"MD-POS\": 9\\d\\.");
  }

  @Test
  void unknownTokensCanBeLeftOut(@TempDir Path own) throws IOException {
    String rows = "1\tדג\t_\tNOUN\t_\t_\t0\troot\t_\t_\n2\tקר\t_\t%s\t_\t_\t1\tamod\t_\t_\n\n";
    Path right = Files.writeString(own.resolve("gold.conllu"), rows.formatted("ADJ"));
    Path found = Files.writeString(own.resolve("found.conllu"), rows.formatted("VERB"));
    Path train =
        Files.writeString(own.resolve("train.conllu"), rows.formatted("ADJ").replace("קר", "חם"));

    assertThat(Run.sarig("evaluate", right, found, "--json").out()).contains("\"MD-POS\": 50.00");
    assertThat(Run.sarig("evaluate", right, found, "--json", "--tokens-of", train).out())
        .contains("\"MD-POS\": 100.00")
        .doesNotContain("LAS");
  }
}
