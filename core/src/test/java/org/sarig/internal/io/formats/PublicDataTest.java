package org.sarig.internal.io.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.TextInput;

/** Reads files that other tools wrote. */
@EnabledIfEnvironmentVariable(named = "SARIG_DATA", matches = ".+")
class PublicDataTest {
  private static Path data(String name) {
    return Path.of(System.getenv("SARIG_DATA"), name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "he-iahlt/dev", "he-htb/train", "he-spmrl/train", "he-phrases/dev", "ar-padt/dev",
        "cs-cltt/dev", "hu-szeged/dev", "ko-gsd/train", "ta-ttb/dev", "tr-imst/dev",
        "formats/htb-dev.ud2.17"
      })
  void treebanksSurviveARoundTrip(String name) throws IOException {
    Path file = data(name + ".conllu");
    StringWriter out = new StringWriter();
    OutputFormat.CONLLU.open(out).writeAll(Treebanks.read(file, null));

    List<String> original = Files.readAllLines(file);
    boolean lacksText = original.stream().noneMatch(line -> line.startsWith("# text"));
    List<String> written =
        out.toString().lines().filter(line -> !(lacksText && line.startsWith("# text"))).toList();
    for (int i = 0; i < original.size(); i++) {
      assertThat(written.get(i)).isEqualTo(original.get(i));
    }
    assertThat(written.size()).isEqualTo(original.size());
  }

  @ParameterizedTest
  @CsvSource({
    "TOKENS, spmrl-dev.tokens, 500",
    "LATTICE, spmrl-dev.heblex.lattices, 500",
    "MAPPING, spmrl-dev.gold.lattices, 500",
    "MAPPING, spmrl-dev.yap-output.mapping, 500",
    "CONLLX, spmrl-dev.gold.conll, 500",
    "CONLLX, spmrl-dev.yap-output.conll, 500",
    "CONLLUL, htb-dev.heblex.conllul, 484"
  })
  void filesOfOtherToolsAreRead(InputFormat format, String name, int sentences) {
    assertThat(read(format, name).size()).isEqualTo(sentences);
  }

  @ParameterizedTest
  @CsvSource({"spmrl-dev.heblex.lattices, 8527", "spmrl-dev.gold.lattices, 8521"})
  void nearlyAllSurfaceTokensAreRecovered(String name, long least) {
    List<String> typed = forms(read(InputFormat.TOKENS, "spmrl-dev.tokens"));
    List<String> recovered = forms(read(InputFormat.LATTICE, name));

    long same =
        IntStream.range(0, typed.size()).filter(i -> typed.get(i).equals(recovered.get(i))).count();
    assertThat(same).isGreaterThanOrEqualTo(least);
  }

  private static List<Sentence> read(InputFormat format, String name) {
    return Samples.read(format, TextInput.read(data("formats/" + name), null));
  }

  private static List<String> forms(List<Sentence> sentences) {
    return sentences.stream().flatMap(sentence -> Samples.forms(sentence).stream()).toList();
  }
}
