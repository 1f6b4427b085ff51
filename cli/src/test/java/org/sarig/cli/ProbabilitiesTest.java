package org.sarig.cli;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.model.Model;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyNetwork;
import org.sarig.uima.SarigJointParser;
import org.sarig.uima.SarigSegmenter;
import org.sarig.uima.io.SarigConllUWriter;
import org.sarig.uima.type.WordProbability;

/** A network's probabilities are always in the CAS, and in MISC on request. */
class ProbabilitiesTest {
  private static final String TEXT = "הילד אכל בגן.";

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void saveModel() {
    model = folder.resolve("tiny.sarig");
    TinyNetwork.model().save(model);
  }

  private String parse(boolean wanted) {
    return wanted
        ? Run.withInput(TEXT, "parse", "--model", model, "--probabilities").out()
        : Run.withInput(TEXT, "parse", "--model", model).out();
  }

  @Test
  void theCommandPrintsThemOnRequest() {
    assertThat(parse(false)).contains("root").doesNotContain("Probability");
    assertThat(parse(true).lines().filter(line -> line.contains("Probability=0."))).hasSize(6);
    assertThat(
            Run.withInput(TEXT, "parse", "--model", saved(TinyModels.joint()), "--probabilities")
                .err())
        .contains("gives no probabilities");
  }

  private Path saved(Model other) {
    other.save(folder.resolve("other.sarig"));
    return folder.resolve("other.sarig");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void batchAndPipelinesAgreeWithIt(boolean wanted) throws IOException, UIMAException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("a.txt"), TEXT);
    Run.sarig("batch", in, folder.resolve("out"), "--model", model, "--probabilities=" + wanted);
    JCas jcas = JCasFactory.createText(TEXT, "he");
    createEngine(SarigSegmenter.class, "modelLocation", model.toString()).process(jcas);
    createEngine(SarigJointParser.class, "modelLocation", model.toString()).process(jcas);
    Path written = folder.resolve("written.conllu");
    var writer =
        createEngine(
            SarigConllUWriter.class,
            "targetLocation",
            written.toString(),
            "singularTarget",
            true,
            "writeProbability",
            wanted);
    writer.process(jcas);
    writer.collectionProcessComplete();

    assertThat(jcas.select(WordProbability.class).count()).isEqualTo(6);
    assertThat(written).hasContent(parse(wanted));
    assertThat(folder.resolve("out/a.txt.conllu")).hasContent(parse(wanted));
  }
}
