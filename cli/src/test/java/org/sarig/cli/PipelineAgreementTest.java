package org.sarig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarig.uima.SarigJointParser;
import org.sarig.uima.SarigMorphAnalyzer;
import org.sarig.uima.SarigSegmenter;
import org.sarig.uima.io.SarigConllUWriter;
import org.sarig.uima.io.SarigTextReader;

/** The uimaFIT pipeline and the command are one product. */
class PipelineAgreementTest {
  @TempDir Path directory;

  @Test
  void thePipelineWritesWhatParsePrints() throws Exception {
    Path text = Path.of("../examples/hebrew.txt").toRealPath();

    runPipeline(
        createReaderDescription(SarigTextReader.class, "sourceLocation", text.toString()),
        createEngineDescription(SarigSegmenter.class),
        createEngineDescription(SarigMorphAnalyzer.class),
        createEngineDescription(SarigJointParser.class),
        createEngineDescription(SarigConllUWriter.class, "targetLocation", directory.toString()));

    assertThat(directory.resolve("hebrew.txt.conllu"))
        .content(UTF_8)
        .contains("\troot\t")
        .isEqualTo(Run.sarig("parse", text).out());
  }
}
