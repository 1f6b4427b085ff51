package org.sarig.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.model.Model;
import org.sarig.internal.testing.TinyModels;
import org.sarig.uima.internal.ModelChoice;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.EmptyCas;

/** Parameters and errors, with a tiny model. The descriptors module tests the bundled ones. */
class AnnotatorsTest {
  private static final String TEXT = "הילד קרא ספר בבית. המורה כתבה מכתב";

  @TempDir static Path models;
  private static Path model;

  @TempDir Path directory;
  private final JCas jcas = EmptyCas.create();

  @BeforeAll
  static void train() throws IOException {
    model = Files.createDirectories(models.resolve("org/sarig/models/tr")).resolve("default.sarig");
    TinyModels.joint().save(model);
  }

  private static AnalysisEngine engine(Class<? extends AnalysisComponent> type, Object... settings)
      throws UIMAException {
    return createEngine(type, EmptyCas.typeSystem(), settings);
  }

  private void run(Class<? extends AnalysisComponent> type, Object... settings)
      throws UIMAException {
    Stream<Object> location = Stream.of("modelLocation", model.toString());
    engine(type, Stream.concat(location, Stream.of(settings)).toArray()).process(jcas);
  }

  private void segment(String text) throws UIMAException {
    jcas.setDocumentText(text);
    run(SarigSegmenter.class);
  }

  private List<Sentence> sentences() {
    return new CasDocument(jcas).sentences().stream().map(CasSentence::read).toList();
  }

  @Test
  void theSegmenterCanTakeALineForASentence() throws Exception {
    jcas.setDocumentText("אחת. שתיים\r\n\r\nשלוש\rארבע");

    run(SarigSegmenter.class, "sentencePerLine", true);

    assertThat(sentences()).map(Sentence::text).containsExactly("אחת. שתיים", "שלוש", "ארבע");
  }

  @Test
  void theSegmenterTokenizesTheSentencesThatItIsGiven() throws Exception {
    jcas.setDocumentText(TEXT);
    new de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence(jcas, 5, TEXT.length())
        .addToIndexes();

    run(SarigSegmenter.class);

    assertThat(sentences()).singleElement().satisfies(s -> assertThat(s.tokens()).hasSize(7));
  }

  @Test
  void layersCanBeLeftOut() throws Exception {
    segment(TEXT);

    run(SarigJointParser.class, "writeLemma", false, "writeMorph", false, "writeDependency", false);

    assertThat(jcas.getAnnotationIndex().stream())
        .hasAtLeastOneElementOfType(POS.class)
        .doesNotHaveAnyElementsOfTypes(Lemma.class, MorphologicalFeatures.class, Dependency.class);
    assertThat(JCasUtil.selectSingle(jcas, TagsetDescription.class).getLayer())
        .isEqualTo(POS.class.getName());
  }

  @Test
  void aUserLexiconAddsWordsAndAnEditToItIsSeen() throws Exception {
    Path lexicon = directory.resolve("words.tsv");
    for (String lemma : List.of("זרבוב", "זרבובון")) {
      Files.writeString(lexicon, "זרבובית\t" + lemma + "\tNOUN\tGender=Fem\n");
      jcas.reset();
      segment("הילד קרא זרבובית");

      run(SarigDisambiguator.class, "lexiconLocations", lexicon.toString());

      assertThat(JCasUtil.select(jcas, Lemma.class)).map(Lemma::getValue).contains(lemma);
    }
  }

  @Test
  void annotatorsShareOneModel() {
    Model loaded = new ModelChoice(null, null, model.toString()).load("he");

    assertThat(new ModelChoice("en", "htb", model.toString()).load("fr")).isSameAs(loaded);
  }

  @Test
  void aModelOnTheClasspathIsFoundByLanguageOrLocation() throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader original = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {models.toUri().toURL()}, original)) {
      thread.setContextClassLoader(loader);
      Model byLanguage = new ModelChoice(null, null, null).load("tr-TR");

      assertThat(
              new ModelChoice(null, null, "classpath:/org/sarig/models/tr/default.sarig")
                  .load(null))
          .isSameAs(byLanguage);
      assertThat(new ModelChoice(null, null, model.toUri().toString()).load(null).relations())
          .isEqualTo(byLanguage.relations());
    } finally {
      thread.setContextClassLoader(original);
    }
  }

  @Test
  void aLanguageWithoutAModelIsAClearError() throws Exception {
    jcas.setDocumentText("Hello");
    jcas.setDocumentLanguage("en");
    AnalysisEngine segmenter = engine(SarigSegmenter.class);

    assertThatThrownBy(() -> segmenter.process(jcas))
        .hasMessageStartingWith("no model for the language 'en'");
    assertThatThrownBy(() -> engine(SarigJointParser.class, "language", "fr"))
        .cause()
        .hasMessageStartingWith("no model for the language 'fr'");
  }

  @Test
  void aWrongParameterShowsAtTheStart() {
    assertThatThrownBy(() -> engine(SarigSegmenter.class, "language", "he", "modelVariant", "x"))
        .cause()
        .hasMessageStartingWith("no model variant 'x': choose one of iahlt");
    assertThatThrownBy(() -> engine(SarigSegmenter.class, "modelLocation", "classpath:/absent"))
        .cause()
        .hasMessageContaining("no such model");
    assertThatThrownBy(() -> engine(SarigSegmenter.class, "modelLocation", "other://model"))
        .cause()
        .hasMessageContaining("never downloaded");
    assertThatThrownBy(() -> run(SarigJointParser.class, "beamSize", -1))
        .isInstanceOf(ResourceInitializationException.class)
        .cause()
        .hasMessageContaining("beam");
    assertThatThrownBy(() -> run(SarigMorphAnalyzer.class, "lexiconLocations", "absent.tsv"))
        .isInstanceOf(ResourceInitializationException.class)
        .cause()
        .hasMessageContaining("absent.tsv");
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        SarigMorphAnalyzer.class,
        SarigDisambiguator.class,
        SarigJointParser.class,
        SarigDependencyParser.class
      })
  void aCasWithoutTokensIsAClearErrorUnlessItIsEmpty(Class<? extends AnalysisComponent> type)
      throws Exception {
    jcas.setDocumentText("");
    run(type);
    jcas.reset();
    jcas.setDocumentText(TEXT);

    assertThatThrownBy(() -> run(type)).hasMessageContaining("no tokens: run SarigSegmenter");
  }

  @Test
  void theDependencyParserAsksForTags() throws Exception {
    segment(TEXT);

    assertThatThrownBy(() -> run(SarigDependencyParser.class))
        .hasMessageContaining("no parts of speech: run SarigDisambiguator");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "my story.conllu"})
  void theEvaluatorScoresAgainstADirectoryOrAFile(String gold) throws Exception {
    DocumentMetaData.create(jcas).setDocumentId("my%20story.txt");
    segment(TEXT);
    run(SarigJointParser.class);
    List<Sentence> right = sentences();
    try (Writer out = Files.newBufferedWriter(directory.resolve("my story.conllu"))) {
      OutputFormat.CONLLU.open(out).writeAll(right);
    }
    JCasUtil.selectByIndex(jcas, Dependency.class, 0).setDependencyType("wrong");
    Path report = directory.resolve("report.json");
    AnalysisEngine evaluator =
        engine(
            SarigEvaluator.class,
            "goldLocation",
            directory.resolve(gold).toString(),
            "targetLocation",
            report.toString());

    evaluator.process(jcas);
    evaluator.collectionProcessComplete();

    Evaluation expected = Evaluation.of(right, sentences());
    assertThat(expected.scores().get("LAS")).isLessThan(expected.scores().get("UAS"));
    assertThat(report).content(UTF_8).isEqualTo(expected.toJson());
  }

  @Test
  void aWrongParameterShowsAtTheStartEvenIfTheDocumentsNameTheLanguage() {
    assertThatThrownBy(() -> engine(SarigSegmenter.class, "modelVariant", "opne"))
        .cause()
        .hasMessageContaining("no model variant 'opne'");
    assertThatThrownBy(() -> engine(SarigSegmenter.class, "modelVariant", "htb"))
        .cause()
        .hasMessageContaining("sarig-model-htb");
    assertThatThrownBy(() -> engine(SarigJointParser.class, "beamSize", -1))
        .cause()
        .hasMessageContaining("beamSize");
    assertThatThrownBy(() -> engine(SarigDependencyParser.class, "beamSize", 9999))
        .cause()
        .hasMessageContaining("beamSize");
    assertThatThrownBy(() -> engine(SarigJointParser.class, "lexiconLocations", "absent.tsv"))
        .cause()
        .hasMessageContaining("absent.tsv");
    assertThatThrownBy(() -> engine(SarigJointParser.class, "lexiconEncoding", "klingon"))
        .cause()
        .hasMessageContaining("klingon");
  }

  @Test
  void aVariantOfAnotherLanguageAndAWordListAreFoundInAJar() throws Exception {
    Path jar = directory.resolve("own.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("org/sarig/models/ta/small.sarig"));
      Files.copy(model, zip);
      zip.putNextEntry(new ZipEntry("words.csv"));
      zip.write("זרבובית,זרבוב,noun\n".getBytes(UTF_8));
    }
    segment("הילד קרא זרבובית");
    jcas.setDocumentLanguage("ta");
    Thread thread = Thread.currentThread();
    ClassLoader original = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, original)) {
      thread.setContextClassLoader(loader);

      engine(
              SarigJointParser.class,
              "modelVariant",
              "small",
              "lexiconLocations",
              "classpath:/words.csv")
          .process(jcas);
    } finally {
      thread.setContextClassLoader(original);
    }

    assertThat(JCasUtil.select(jcas, Lemma.class)).map(Lemma::getValue).contains("זרבוב");
  }

  @Test
  void aWordListMayBeAFileUrl() throws Exception {
    Path lexicon = Files.writeString(directory.resolve("my words.tsv"), "זרבובית\tזרבוב\tNOUN\n");
    segment("הילד קרא זרבובית");

    run(SarigJointParser.class, "lexiconLocations", lexicon.toUri().toString());

    assertThat(JCasUtil.select(jcas, Lemma.class)).map(Lemma::getValue).contains("זרבוב");
  }
}
