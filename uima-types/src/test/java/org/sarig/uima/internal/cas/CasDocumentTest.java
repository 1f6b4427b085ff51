package org.sarig.uima.internal.cas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_CONJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NOUN;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.io.StringReader;
import java.util.EnumSet;
import java.util.List;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.junit.jupiter.api.Test;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.uima.type.TokenLattice;

class CasDocumentTest {
  private static final String CONLLU =
      """
      # newdoc id = walk
      # sent_id = walk-1
      # text = בגן  ילדיו שרים.
      # translation = In the garden his children sing.
      1-3 בגן _ _ _ _ _ _ _ Translit=bagan
      1 ב ב ADP ADP _ 3 case 3:case _
      2 ה_ ה DET DET PronType=Art 3 det 3:det Covert=Yes
      3 גן גן NOUN _ Definite=Def|Gender=Masc 7 obl 7:obl|7.1:obl _
      4-6 ילדיו _ _ _ _ _ _ _ _
      4 ילד_ ילד NOUN NOUN Number=Plur 7 nsubj 3:dep|7:nsubj _
      5 _של_ של ADP ADP _ 6 case _ _
      6 _הוא הוא PRON PRON _ 4 nmod:poss _ _
      7 שרים שר VERB VERB _ 0 root 0:root Probability=0.7500|SpaceAfter=No
      7.1 שרים שר VERB VERB _ _ _ 7:conj _
      8 . . PUNCT PUNCT _ 7 punct _ SpaceAfter=No

      # newpar
      # sent_id = walk-2
      # text = וזהו
      1-2 וזהו _ _ _ _ _ _ _ SpaceAfter=No
      1 ו _ CCONJ _ _ _ _ _ _
      2 זהו _ _ _ _ _ _ _ _

      """
          .replaceAll("(?m)(?<=^[0-9].{0,99}) ", "\t");

  private final List<Sentence> sentences =
      InputFormat.CONLLU.open(new StringReader(CONLLU), "walk").readAll();
  private final JCas jcas = EmptyCas.create();

  private void fill(List<Sentence> source) {
    CasBuilder builder = new CasBuilder("walk");
    source.forEach(builder::add);
    builder.fill(jcas);
  }

  private List<Sentence> read() {
    return new CasDocument(jcas).sentences().stream().map(CasSentence::read).toList();
  }

  private void putWords(List<Sentence> tagged) {
    CasDocument document = new CasDocument(jcas);
    List<CasSentence> targets = document.sentences();
    for (int i = 0; i < targets.size(); i++) {
      targets.get(i).putWords(tagged.get(i), EnumSet.allOf(Layer.class));
    }
    document.commit();
  }

  @Test
  void everythingInConlluSurvives() {
    fill(sentences);

    assertThat(read()).isEqualTo(sentences);
    assertThat(jcas.getDocumentText()).isEqualTo("בגן  ילדיו שרים.\n\nוזהו");
    assertThat(JCasUtil.select(jcas, Paragraph.class)).hasSize(2);
  }

  @Test
  void wordsAreDkproTokensUnderASurfaceForm() {
    fill(sentences);

    List<Token> words = jcas.select(Token.class).asList().subList(0, 3);
    assertThat(words).map(Token::getCoveredText).containsExactly("ב", "גן", "גן");
    assertThat(words).map(Token::getFormValue).containsExactly(null, "ה_", null);
    assertThat(words)
        .map(word -> word.getIntValue(word.getType().getFeatureByBaseName("order")))
        .containsExactly(0, 1, 2);
    assertThat(JCasUtil.select(jcas, SurfaceForm.class))
        .map(SurfaceForm::getValue)
        .containsExactly("בגן", "ילדיו", "וזהו");
    assertThat(words.get(2).getPos()).isInstanceOf(POS_NOUN.class);
    assertThat(words.get(2).getMorph().getGender()).isEqualTo("Masc");
    assertThat(words.get(2).getMorph().getDefiniteness()).isEqualTo("Def");
    assertThat(JCasUtil.selectSingle(jcas, POS_CONJ.class).getCoarseValue()).isEqualTo("CCONJ");
    assertThat(JCasUtil.select(jcas, ROOT.class))
        .map(ROOT::getFlavor)
        .containsExactly("basic", "enhanced");
  }

  @Test
  void theSameWordsKeepTheirTokensAndTheirTree() {
    fill(sentences);
    List<Token> before = List.copyOf(JCasUtil.select(jcas, Token.class));
    int annotations = jcas.getAnnotationIndex().size();

    putWords(sentences);

    assertThat(JCasUtil.select(jcas, Token.class)).containsExactlyElementsOf(before);
    assertThat(jcas.getAnnotationIndex().size()).isEqualTo(annotations);
    assertThat(read()).isEqualTo(sentences);
  }

  @Test
  void otherWordsLeaveNothingThatPointsAtTheOldOnes() {
    fill(sentences);

    putWords(sentences.stream().map(Sentence::bare).toList());

    assertThat(JCasUtil.select(jcas, Token.class))
        .map(Token::getText)
        .containsExactly("בגן", "ילדיו", "שרים", ".", "וזהו");
    assertThat(JCasUtil.select(jcas, Annotation.class))
        .map(annotation -> annotation.getType().getShortName())
        .containsOnly(
            "DocumentAnnotation",
            "Paragraph",
            "Sentence",
            "Token",
            "ConllUSentence",
            "ConllUToken");
    assertThat(read().get(0).emptyNodes()).isEmpty();
  }

  @Test
  void aLatticeSurvivesAndLosesItsChoiceWithAChosenArc() {
    Morpheme noun = new Morpheme("שמן", "שמן", "NOUN", "", "Gender=Masc");
    var lattice =
        new org.sarig.internal.lattice.TokenLattice(
            List.of(
                new org.sarig.internal.lattice.LatticeArc(0, 1, noun, "lexicon", 0.25),
                new org.sarig.internal.lattice.LatticeArc(0, 1, noun.withLemma(""), "")),
            1,
            List.of(1));
    Sentence bare = Sentence.ofForms(List.of("שמן"));
    fill(List.of(bare.withTokens(List.of(bare.tokens().get(0).withLattice(lattice)))));
    assertThat(read().get(0).tokens().get(0).lattice()).isEqualTo(lattice);

    JCasUtil.selectSingle(jcas, TokenLattice.class).setArcs(1, null);

    assertThat(read().get(0).tokens().get(0).lattice())
        .isEqualTo(new org.sarig.internal.lattice.TokenLattice(lattice.arcs().subList(0, 1), 1));
  }

  @Test
  void textWithoutTokensIsAnErrorAndWhiteSpaceIsNot() {
    jcas.setDocumentText(" \u00a0\n");
    assertThat(new CasDocument(jcas).requireSentences()).isEmpty();

    jcas.reset();
    jcas.setDocumentText("שלום");
    assertThatThrownBy(() -> new CasDocument(jcas).requireSentences())
        .hasMessageStartingWith("the document has no tokens");
  }
}
