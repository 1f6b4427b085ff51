package org.sarig.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
}
