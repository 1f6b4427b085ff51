package org.sarig.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DOBJ;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.NSUBJ;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.testing.TinyModels;
import org.sarig.uima.internal.cas.EmptyCas;

/** The annotators on a CAS that other components have made or worked on. */
class ForeignCasTest {
  private static final String TEXT = "הילד אכל עוגה. הכלב סגר דלת.";

  @TempDir static Path models;
  private JCas jcas = EmptyCas.create();

  @BeforeAll
  static void train() {
    TinyModels.joint().save(models.resolve("tiny.sarig"));
  }

  private void run(Class<? extends AnalysisComponent> type) throws UIMAException {
    createEngine(
            type, EmptyCas.typeSystem(), "modelLocation", models.resolve("tiny.sarig").toString())
        .process(jcas);
  }

  private void segment(String text) throws UIMAException {
    jcas.setDocumentText(text);
    run(SarigSegmenter.class);
  }

  private List<Token> words() {
    return jcas.select(Token.class).asList();
  }

  private List<String> arcs() {
    return jcas.select(Dependency.class)
        .map(arc -> arc.getDependencyType() + arc.getGovernor().getBegin())
        .toList();
  }

  private void useTypesExcept(String pattern) throws UIMAException {
    TypeSystemDescription types = EmptyCas.typeSystem();
    types.resolveImports();
    types.setTypes(
        Stream.of(types.getTypes())
            .filter(type -> !type.getName().matches(pattern))
            .toArray(TypeDescription[]::new));
    jcas = EmptyCas.create(types);
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.sarig.*", "org.sarig.*|.*\\.(POS_.*|NSUBJ|Tag(set)?Description)"})
  void theParsersNeedNoneOfSarigsTypesAndNoSubtypes(String missing) throws Exception {
    useTypesExcept(missing);
    segment(TEXT);

    run(SarigJointParser.class);
    List<String> joint = arcs();
    run(SarigDisambiguator.class);
    run(SarigDependencyParser.class);

    assertThat(arcs()).contains("nsubj5", "obj5").isEqualTo(joint);
    assertThatThrownBy(() -> run(SarigMorphAnalyzer.class))
        .hasMessageContaining("import org.sarig.uima.type.Sarig");
  }

  @Test
  void arcsHaveDkprosSubtypes() throws Exception {
    segment(TEXT);

    run(SarigJointParser.class);

    assertThat(jcas.select(NSUBJ.class).asList())
        .map(NSUBJ::getCoveredText)
        .containsExactly("ילד", "כלב");
    assertThat(jcas.select(DOBJ.class).asList())
        .map(DOBJ::getDependencyType)
        .containsExactly("obj", "obj");
  }

  @Test
  void aNormalizersFormIsAnalyzedAndKept() throws Exception {
    segment("הילללד אכללל עוגה.");
    words().get(0).setText("הילד");
    words().get(1).setText("אכל");
    var form = words().get(1).getForm();

    for (int i = 0; i < 2; i++) {
      run(SarigJointParser.class);

      assertThat(words()).map(Token::getText).containsExactly("ה", "ילד", "אכל", "עוגה", ".");
      assertThat(words().get(2).getForm()).isSameAs(form);
      assertThat(words().get(2).getPosValue()).isEqualTo("VERB");
      assertThat(jcas.select(SurfaceForm.class).single().getValue()).isEqualTo("הילד");
    }
  }

  @Test
  void theHostWordTakesTheIdAndTheStem() throws Exception {
    segment(TEXT);
    Stem stem = new Stem(jcas, 0, 4);
    stem.addToIndexes();
    words().get(0).setStem(stem);
    words().get(0).setId("t1");

    run(SarigJointParser.class);

    assertThat(words().subList(0, 2)).map(Token::getId).containsExactly(null, "t1");
    assertThat(words().get(1).getStem()).isSameAs(stem);
    assertThat(JCasUtil.selectCovered(Stem.class, words().get(1))).containsExactly(stem);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void textWithoutTokensIsTokenizedAroundThoseThatExist(boolean sentences) throws Exception {
    jcas.setDocumentText(TEXT);
    Token own = new Token(jcas, 6, 8);
    own.addToIndexes();
    if (sentences) {
      new Sentence(jcas, 0, 14).addToIndexes();
      new Sentence(jcas, 15, TEXT.length()).addToIndexes();
    }

    run(SarigSegmenter.class);

    assertThat(words())
        .contains(own)
        .map(Token::getText)
        .containsExactly("הילד", "א", "כל", "עוגה", ".", "הכלב", "סגר", "דלת", ".");
  }

  @Test
  void aTokenThatWasFilteredOutOfASentenceStaysOut() throws Exception {
    segment(TEXT);
    words().get(3).removeFromIndexes();

    run(SarigSegmenter.class);

    assertThat(words()).hasSize(7);
  }

  @Test
  void theDependencyParserTakesPosValueAndTagsTheRest() throws Exception {
    segment(TEXT);
    run(SarigJointParser.class);
    List<String> expected = arcs();
    jcas.removeAllIncludingSubtypes(Dependency.type);
    jcas.removeAllIncludingSubtypes(POS.type);
    for (Token word : words()) {
      POS pos = new POS(jcas, word.getBegin(), word.getEnd());
      pos.setPosValue(word.getPosValue());
      word.setPos(word.getBegin() < 15 ? pos : null);
    }

    run(SarigDependencyParser.class);

    assertThat(arcs()).isEqualTo(expected);
    assertThat(words().get(0).getPos().getCoarseValue()).isNull();
    assertThat(jcas.select(POS.class).asList())
        .map(POS::getCoarseValue)
        .containsExactly("DET", "NOUN", "VERB", "NOUN", "PUNCT");
  }

  @Test
  void textInAnotherViewIsAnError() throws Exception {
    jcas.createView("source").setDocumentText(TEXT);

    assertThatThrownBy(() -> run(SarigSegmenter.class))
        .hasMessageContainingAll("_InitialView", "source");
  }
}
