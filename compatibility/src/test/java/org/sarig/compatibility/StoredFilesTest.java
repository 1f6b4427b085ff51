package org.sarig.compatibility;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.CasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.cli.InProcessCommand;
import org.sarig.uima.io.SarigConllUWriter;
import org.sarig.uima.io.SarigXmiReader;

/** Models, a lexicon and XMI that the release wrote still give what they gave it. */
class StoredFilesTest {
  private static final Path RELEASED = Path.of("released");

  @TestFactory
  Stream<DynamicTest> eachCommandPrintsWhatItPrinted() throws IOException {
    return Files.readAllLines(Path.of("commands.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split(" +", -1)))
        .map(words -> DynamicTest.dynamicTest(words.get(0), () -> check(words)));
  }

  private static void check(List<String> words) throws IOException {
    String gave = Files.readString(RELEASED.resolve("gave").resolve(words.get(0)));
    assertThat(InProcessCommand.output(words.subList(1, words.size())))
        .isNotBlank()
        .isEqualToNormalizingNewlines(gave);
  }

  /** The strict reader refuses a type or a feature that today's type system lacks. */
  @ParameterizedTest
  @CsvSource({
    "parsed.xmi, de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT, 4",
    "lattices.xmi, org.sarig.uima.type.TokenLattice, 27"
  })
  void uimaOpensTheXmiWhole(String file, String type, int count) throws Exception {
    CAS cas = CasFactory.createCas();
    try (InputStream in = Files.newInputStream(RELEASED.resolve(file))) {
      XmiCasDeserializer.deserialize(in, cas, /* aLenient= */ false);
    }
    assertThat(cas.select(cas.getTypeSystem().getType(type)).count()).isEqualTo(count);
  }

  @Test
  void aPipelineFindsTheTreesInTheXmi(@TempDir Path folder) throws Exception {
    SimplePipeline.runPipeline(
        createReaderDescription(SarigXmiReader.class, "sourceLocation", "released/parsed.xmi"),
        createEngineDescription(SarigConllUWriter.class, "targetLocation", folder.toString()));

    try (Stream<Path> written = Files.list(folder)) {
      assertThat(rows(written.findFirst().orElseThrow()))
          .isEqualTo(rows(RELEASED.resolve("gave/joint.conllu")));
    }
  }

  private static List<String> rows(Path conllu) throws IOException {
    return Files.readAllLines(conllu).stream().filter(line -> !line.startsWith("#")).toList();
  }
}
