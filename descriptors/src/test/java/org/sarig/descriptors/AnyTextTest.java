package org.sarig.descriptors;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.text.Characters;
import org.sarig.uima.SarigJointParser;
import org.sarig.uima.SarigMorphAnalyzer;
import org.sarig.uima.SarigSegmenter;
import org.sarig.uima.internal.cas.EmptyCas;

/** What holds of the CAS whatever the text. The htb model has words without letters. */
class AnyTextTest {
  private static final List<AnalysisEngine> STAGES = new ArrayList<>();
  private static final JCas JCAS = EmptyCas.create();

  @BeforeContainer
  static void start() throws UIMAException {
    for (var stage :
        List.of(SarigSegmenter.class, SarigMorphAnalyzer.class, SarigJointParser.class)) {
      STAGES.add(Pipelines.engine(stage, "modelVariant", "htb"));
    }
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> hebrew =
        Arbitraries.of(
            "ב",
            "ה",
            "ו",
            "ל",
            "ש",
            "בבית",
            "לו",
            "ספריהם",
            "בַּבַּיִת",
            "צה״ל",
            "־",
            "\"",
            ".",
            "_",
            " ",
            " ",
            " ",
            "\n",
            "\u200f",
            "\u00ad",
            "\ufb31",
            "😀",
            "2024");
    Arbitrary<String> any = Arbitraries.integers().between(0, 0x1FFFF).map(Character::toString);
    return Arbitraries.oneOf(hebrew, hebrew, hebrew, any)
        .list()
        .ofMaxSize(30)
        .map(pieces -> String.join("", pieces));
  }

  @Property(tries = 400, seed = "1")
  void wordsLieInTheirTokensInOrderAndFormOneTree(@ForAll("texts") String text)
      throws UIMAException {
    JCAS.reset();
    JCAS.setDocumentText(text);
    STAGES.get(0).process(JCAS);
    List<Token> surface = List.copyOf(JCasUtil.select(JCAS, Token.class));
    STAGES.get(1).process(JCAS);
    STAGES.get(2).process(JCAS);

    assertThat(JCAS.getDocumentText()).isEqualTo(text);
    assertThat(ink(surface.stream().map(Token::getCoveredText).collect(Collectors.joining())))
        .isEqualTo(ink(text));
    int count = 0;
    for (Token token : surface) {
      List<Token> words =
          JCasUtil.selectCovered(JCAS, Token.class, token.getBegin(), token.getEnd());
      assertSpans(token, words);
      count += words.size();
    }
    assertThat(JCasUtil.select(JCAS, Token.class)).hasSize(count);
    Pipelines.sentences(JCAS).forEach(sentence -> assertOneTree(sentence.words()));
  }

  private static void assertSpans(Token token, List<Token> words) {
    assertThat(words.get(0).getBegin()).isEqualTo(token.getBegin());
    assertThat(words.get(words.size() - 1).getEnd()).isEqualTo(token.getEnd());
    for (int i = 0; i < words.size(); i++) {
      Token word = words.get(i);
      assertThat(word.getIntValue(word.getType().getFeatureByBaseName("order"))).isEqualTo(i);
      assertThat(word.getBegin()).isLessThan(word.getEnd());
      if (i > 0 && token.getCoveredText().codePoints().count() > 1) {
        assertThat(word.getBegin()).isGreaterThan(token.getBegin());
      }
    }
  }

  private static void assertOneTree(List<Word> words) {
    assertThat(words).filteredOn(word -> word.head() == 0).hasSize(1);
    for (Word word : words) {
      int head = word.head();
      for (int steps = 0; head > 0 && steps < words.size(); steps++) {
        head = words.get(head - 1).head();
      }
      assertThat(head).isZero();
    }
  }

  private static int[] ink(String text) {
    return text.chars().filter(c -> !Characters.isSpace(c)).toArray();
  }
}
