package org.sarig.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.PP;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarig.internal.corpus.Brackets;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.model.Method;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyPhrases;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.EmptyCas;
import org.sarig.uima.type.LatticeArc;
import org.sarig.uima.type.TokenLattice;
import org.sarig.uima.type.WordProbability;

/** The CRF and the phrase-structure parser in a CAS. */
class EarlierSystemsPipelineTest {
  @TempDir static Path models;

  private final JCas jcas = EmptyCas.create();

  @BeforeAll
  static void train() {
    TinyModels.train(options -> options.method = Method.CRF).save(models.resolve("crf"));
    TinyPhrases.train(options -> {}).save(models.resolve("pcfg"));
  }

  @BeforeEach
  void segment() throws UIMAException {
    jcas.setDocumentText(TinyPhrases.TEXT);
    run(SarigSegmenter.class, "crf");
  }

  private void run(Class<? extends AnalysisComponent> type, String model, Object... settings)
      throws UIMAException {
    Stream<Object> location = Stream.of("modelLocation", models.resolve(model).toString());
    Object[] all = Stream.concat(location, Stream.of(settings)).toArray();
    createEngine(type, EmptyCas.typeSystem(), all).process(jcas);
  }

  @Test
  void theCrfGivesProbabilitiesToWordsAndArcs() throws UIMAException {
    run(SarigMorphAnalyzer.class, "crf");
    run(SarigDisambiguator.class, "crf");

    assertThat(jcas.select(WordProbability.class).asList())
        .hasSize(7)
        .allMatch(word -> word.getValue() > 0.5 && word.getValue() <= 1);
    assertThat(jcas.select(TokenLattice.class).asList()).hasSize(5);
    for (TokenLattice lattice : jcas.select(TokenLattice.class)) {
      for (LatticeArc arc : lattice.getArcs()) {
        assertThat(arc.getProbability()).isBetween(0.0, 1.0);
      }
    }
  }

  @Test
  void theParserWritesConstituentsOnceHoweverOftenItRuns() throws UIMAException {
    run(SarigConstituencyParser.class, "pcfg", "writePennTree", true);
    run(SarigConstituencyParser.class, "pcfg", "writePennTree", true);

    assertThat(jcas.select(Constituent.class).asList())
        .map(Constituent::getConstituentType)
        .containsExactlyInAnyOrder("ROOT", "S", "NP", "NP", "PP", "NP");
    assertThat(jcas.select(ROOT.class).single().getCoveredText()).isEqualTo(TinyPhrases.TEXT);
    PP place = jcas.select(PP.class).single();
    assertThat(place.getCoveredText()).isEqualTo("בגן");
    assertThat(((Token) place.getChildren(0)).getParent()).isSameAs(place);
    assertThat(jcas.select(PennTree.class).single().getPennTree())
        .isEqualTo(TinyPhrases.TREE.replace("TOP", "ROOT"));
    assertThat(Brackets.format(PhraseTree.orEmpty(new CasDocument(jcas).sentences().get(0).read())))
        .isEqualTo(TinyPhrases.TREE);
  }

  @Test
  void theParserRefusesAModelWithoutAGrammar() {
    assertThatThrownBy(() -> run(SarigConstituencyParser.class, "crf"))
        .hasStackTraceContaining("a model of the method 'crf' builds no phrases");
  }
}
