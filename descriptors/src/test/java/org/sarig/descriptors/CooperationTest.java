package org.sarig.descriptors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.corpus.Sentence;
import org.sarig.uima.SarigDependencyParser;
import org.sarig.uima.SarigDisambiguator;
import org.sarig.uima.SarigJointParser;
import org.sarig.uima.SarigMorphAnalyzer;
import org.sarig.uima.SarigSegmenter;
import org.sarig.uima.type.LatticeArc;
import org.sarig.uima.type.TokenLattice;

/** The annotators talk through the CAS alone, and leave what others put there. */
class CooperationTest {
  private static final List<Class<? extends AnalysisComponent>> JOINT =
      List.of(SarigSegmenter.class, SarigMorphAnalyzer.class, SarigJointParser.class);
  private static final List<Class<? extends AnalysisComponent>> STAGED =
      List.of(
          SarigSegmenter.class,
          SarigMorphAnalyzer.class,
          SarigDisambiguator.class,
          SarigDependencyParser.class);

  private final JCas jcas = Pipelines.document(Pipelines.TEXT);

  /** A third party's annotator, which allows one token no reading of several words. */
  public static final class Pruner extends JCasAnnotator_ImplBase {
    @Override
    public void process(JCas jcas) {
      TokenLattice lattice = lattice(jcas, "בגינה");
      List<LatticeArc> whole =
          lattice.getArcs().stream()
              .filter(arc -> arc.getFrom() == 0 && arc.getTo() == lattice.getLastNode())
              .toList();
      lattice.setArcs(FSCollectionFactory.createFSArray(jcas, whole));
    }
  }

  private static TokenLattice lattice(JCas jcas, String token) {
    return JCasUtil.select(jcas, TokenLattice.class).stream()
        .filter(lattice -> lattice.getCoveredText().equals(token))
        .findFirst()
        .orElseThrow();
  }

  private List<Token> words(String token) {
    return JCasUtil.selectCovered(Token.class, lattice(jcas, token));
  }

  @ParameterizedTest
  @ValueSource(classes = {SarigJointParser.class, SarigDisambiguator.class})
  void aDecoderObeysAPrunedLattice(Class<? extends AnalysisComponent> decoder) throws Exception {
    Pipelines.run(jcas, List.of(SarigSegmenter.class, SarigMorphAnalyzer.class, decoder));
    assertThat(words("בגינה")).hasSizeGreaterThan(1);

    Pipelines.run(jcas, List.of(Pruner.class, decoder));

    assertThat(words("בגינה")).map(Token::getText).containsExactly("בגינה");
    TokenLattice lattice = lattice(jcas, "בגינה");
    assertThat(lattice.getChosen()).hasSize(1).isSubsetOf(lattice.getArcs());
  }

  @Test
  void theParserTakesAnArcThatAnotherAnnotatorAdded() throws Exception {
    Pipelines.run(jcas, JOINT.subList(0, 2));
    TokenLattice lattice = lattice(jcas, "ספר");
    LatticeArc own = new LatticeArc(jcas);
    own.setTo(lattice.getLastNode());
    own.setForm("ספר");
    own.setLemma("משלי");
    own.setUpos("PROPN");
    lattice.setArcs(FSCollectionFactory.createFSArray(jcas, List.of(own)));

    Pipelines.run(jcas, List.of(SarigJointParser.class));

    assertThat(words("ספר")).map(Token::getLemmaValue).containsExactly("משלי");
    assertThat(lattice.getChosen()).containsExactly(own);
  }

  @Test
  void aLatticeWithoutAPathIsAClearError() throws Exception {
    Pipelines.run(jcas, JOINT.subList(0, 2));
    lattice(jcas, "ספר").setArcs(new FSArray<>(jcas, 0));

    assertThatThrownBy(() -> Pipelines.run(jcas, List.of(SarigJointParser.class)))
        .hasMessageMatching("test: the sentence at offset 0: .*path.*");
  }

  @Test
  void withoutLatticesTheDecodersGiveTheSame() throws Exception {
    for (List<Class<? extends AnalysisComponent>> stages : List.of(JOINT, STAGED)) {
      var shorter = stages.stream().filter(stage -> stage != SarigMorphAnalyzer.class).toList();

      JCas with = Pipelines.run(Pipelines.document(Pipelines.TEXT), stages);
      JCas without = Pipelines.run(Pipelines.document(Pipelines.TEXT), shorter);

      assertThat(JCasUtil.select(without, TokenLattice.class)).isEmpty();
      assertThat(Pipelines.conllu(Pipelines.sentences(without)))
          .isEqualTo(Pipelines.conllu(Pipelines.sentences(with)));
    }
  }

  @Test
  void annotationsFromUpstreamSurvive() throws Exception {
    Heading heading = new Heading(jcas, 0, "הילדים שיחקו".length());
    heading.addToIndexes();
    Pipelines.run(jcas, List.of(SarigSegmenter.class));
    Token stop = JCasUtil.selectByIndex(jcas, Token.class, -1);
    Stem stem = new Stem(jcas, stop.getBegin(), stop.getEnd());
    stem.addToIndexes();
    stop.setStem(stem);

    Pipelines.run(jcas, JOINT);

    assertThat(jcas.getAnnotationIndex().stream()).contains(heading, stem, stop);
    assertThat(stop.getStem()).isSameAs(stem);
    assertThat(stop.getPos()).isNotNull();
    assertThat(Pipelines.sentences(jcas).get(0).text()).isEqualTo(heading.getCoveredText());
  }

  @Test
  void aSecondRunDuplicatesNothing() throws Exception {
    for (List<Class<? extends AnalysisComponent>> stages : List.of(JOINT, STAGED)) {
      JCas once = Pipelines.run(Pipelines.document(Pipelines.TEXT), stages);
      List<String> outline = Pipelines.outline(once);
      List<Sentence> sentences = Pipelines.sentences(once);

      Pipelines.run(once, stages);

      assertThat(Pipelines.outline(once)).isEqualTo(outline);
      assertThat(Pipelines.sentences(once)).isEqualTo(sentences);
    }
  }

  @Test
  void eachAnnotatorAddsOnlyTypesThatItDeclares() throws Exception {
    for (List<Class<? extends AnalysisComponent>> stages : List.of(JOINT, STAGED)) {
      JCas document = Pipelines.document(Pipelines.TEXT);
      for (Class<? extends AnalysisComponent> stage : stages) {
        Set<Annotation> before = document.getAnnotationIndex().stream().collect(Collectors.toSet());
        TypeSystem types = document.getTypeSystem();
        List<Type> outputs =
            Stream.of(stage.getAnnotation(TypeCapability.class).outputs())
                .map(types::getType)
                .toList();

        Pipelines.engine(stage).process(document);

        assertThat(document.getAnnotationIndex().stream())
            .filteredOn(annotation -> !before.contains(annotation))
            .isNotEmpty()
            .allMatch(added -> outputs.stream().anyMatch(t -> types.subsumes(t, added.getType())));
      }
    }
  }

  @Test
  void theTagSetsAreDescribedAndHoldTheTagsUsed() throws Exception {
    Pipelines.run(jcas, JOINT);

    Map<String, List<String>> tags = new HashMap<>();
    for (TagsetDescription tagSet : JCasUtil.select(jcas, TagsetDescription.class)) {
      assertThat(tagSet.getName()).isEqualTo("ud");
      assertThat(tagSet.getModelLanguage()).isEqualTo("he");
      assertThat(tagSet.getModelVariant()).isEqualTo("iahlt");
      tags.put(
          tagSet.getLayer(),
          JCasUtil.select(tagSet.getTags(), TagDescription.class).stream()
              .map(TagDescription::getName)
              .toList());
    }
    assertThat(JCasUtil.select(jcas, POS.class))
        .map(POS::getPosValue)
        .contains("NOUN")
        .isSubsetOf(tags.get(POS.class.getName()));
    assertThat(JCasUtil.select(jcas, Dependency.class))
        .map(Dependency::getDependencyType)
        .contains("root")
        .isSubsetOf(tags.get(Dependency.class.getName()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"he", "iw", "he-IL", "x-unspecified"})
  void hebrewUnderAnyNameGetsTheDefaultVariant(String language) throws Exception {
    jcas.setDocumentLanguage(language);

    Pipelines.run(jcas, List.of(SarigSegmenter.class, SarigJointParser.class));

    assertThat(Pipelines.sentences(jcas)).isEqualTo(Pipelines.parseDirectly(Pipelines.TEXT));
  }

  @Test
  void theVariantMayBeCalledDefault() throws Exception {
    Pipelines.engine(SarigSegmenter.class, "modelVariant", "default").process(jcas);
    Pipelines.engine(SarigJointParser.class, "modelVariant", "default").process(jcas);

    assertThat(Pipelines.sentences(jcas)).isEqualTo(Pipelines.parseDirectly(Pipelines.TEXT));
  }

  @Test
  void spmrlCanGiveUniversalCoarseTagsAndStillParsesThem() throws Exception {
    JCas plain = Pipelines.document(Pipelines.TEXT);
    for (JCas document : List.of(plain, jcas)) {
      Pipelines.engine(SarigSegmenter.class, "modelVariant", "spmrl").process(document);
      Pipelines.engine(
              SarigDisambiguator.class,
              "modelVariant",
              "spmrl",
              "universalPOS",
              document.equals(jcas))
          .process(document);
      Pipelines.engine(SarigDependencyParser.class, "modelVariant", "spmrl").process(document);
    }

    assertThat(JCasUtil.select(plain, POS.class))
        .map(POS::getCoarseValue)
        .contains("NN")
        .doesNotContain("NOUN");
    assertThat(JCasUtil.select(jcas, POS.class))
        .map(pos -> pos.getCoarseValue() + " " + pos.getPosValue())
        .contains("NOUN NN", "DET DEF", "PUNCT yyDOT");
    assertThat(JCasUtil.select(jcas, Dependency.class))
        .map(Dependency::getDependencyType)
        .isEqualTo(
            JCasUtil.select(plain, Dependency.class).stream()
                .map(Dependency::getDependencyType)
                .toList());
  }
}
