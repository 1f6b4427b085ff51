package org.sarig.descriptors;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.pipeline.JCasIterable;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.Treebanks;
import org.sarig.uima.SarigDependencyParser;
import org.sarig.uima.SarigDisambiguator;
import org.sarig.uima.SarigJointParser;
import org.sarig.uima.SarigMorphAnalyzer;
import org.sarig.uima.SarigSegmenter;

/** Sarig's annotators between DKPro's own readers, segmenter and writers. */
class StockComponentsTest {
  private static final List<Class<? extends AnalysisComponent>> STAGED =
      List.of(
          SarigSegmenter.class,
          SarigMorphAnalyzer.class,
          SarigDisambiguator.class,
          SarigDependencyParser.class);
  private static final List<Class<? extends AnalysisComponent>> JOINT =
      List.of(SarigSegmenter.class, SarigMorphAnalyzer.class, SarigJointParser.class);

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"iahlt", "htb"})
  void runsBetweenDkprosReaderSegmenterAndWriters(String variant) throws Exception {
    Path input = Files.writeString(directory.resolve("a.txt"), Pipelines.TEXT);
    String target = directory.toString();

    runPipeline(
        createReaderDescription(
            TextReader.class, "sourceLocation", input.toString(), "language", "he"),
        createEngineDescription(BreakIteratorSegmenter.class),
        createEngineDescription(SarigMorphAnalyzer.class, "modelVariant", variant),
        createEngineDescription(SarigJointParser.class, "modelVariant", variant),
        createEngineDescription(
            ConllUWriter.class, "targetLocation", target, "writeCoveredText", false),
        createEngineDescription(XmiWriter.class, "targetLocation", target));

    List<Sentence> stock = Treebanks.read(directory.resolve("a.txt.conllu"), null);
    JCas stored = read(XmiReader.class, directory.resolve("a.txt.xmi"));
    assertThat(stored.getDocumentText()).isEqualTo(Pipelines.TEXT);
    assertThat(JCasUtil.select(stored, ROOT.class)).hasSize(2);
    assertThat(JCasUtil.select(stored, SurfaceForm.class))
        .map(SurfaceForm::getValue)
        .contains("בגינה");
    assertThat(rows(stock)).isEqualTo(rows(Pipelines.sentences(stored)));
  }

  /** DKPro's writer guesses SpaceAfter from the words, so spacing is left out. */
  private static List<String> rows(List<Sentence> sentences) {
    return sentences.stream()
        .flatMap(sentence -> sentence.tokens().stream())
        .flatMap(
            token ->
                token.words().stream()
                    .map(word -> token.form() + word.morpheme() + word.head() + word.relation()))
        .toList();
  }

  private static JCas read(Class<? extends CollectionReader> type, Path file) throws UIMAException {
    return new JCasIterable(createReaderDescription(type, "sourceLocation", file.toString()))
        .iterator()
        .next();
  }

  @Test
  void anXmiRoundTripBetweenAnyTwoAnnotatorsChangesNothing() throws Exception {
    for (List<Class<? extends AnalysisComponent>> stages : List.of(STAGED, JOINT)) {
      JCas direct = Pipelines.run(Pipelines.document(Pipelines.TEXT), stages);
      for (int cut = 1; cut <= stages.size(); cut++) {
        JCas before = Pipelines.run(Pipelines.document(Pipelines.TEXT), stages.subList(0, cut));
        Pipelines.engine(XmiWriter.class, "targetLocation", directory.toString(), "overwrite", true)
            .process(before);

        JCas after = read(XmiReader.class, directory.resolve("test.xmi"));
        Pipelines.run(after, stages.subList(cut, stages.size()));

        assertThat(Pipelines.sentences(after)).isEqualTo(Pipelines.sentences(direct));
        assertThat(Pipelines.outline(after)).isEqualTo(Pipelines.outline(direct));
      }
    }
  }

  @Test
  void surfaceTokensAreFoundInTheTextThatDkprosConlluReaderMakesUp() throws Exception {
    List<Sentence> expected = Pipelines.parseDirectly(Pipelines.TEXT);
    Path file = Files.writeString(directory.resolve("a.conllu"), Pipelines.conllu(expected));
    JCas jcas = read(ConllUReader.class, file);

    Pipelines.engine(SarigJointParser.class).process(jcas);

    assertThat(rows(Pipelines.sentences(jcas))).isEqualTo(rows(expected));
  }
}
