package org.sarig.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.TokenLattice;
import org.sarig.internal.testing.TinyTreebank;

class EvaluationTest {
  private static final String SLEPT = "ישן ישן VERB Gender=Masc|Number=Sing 0 root";
  private static final Sentence GOLD =
      sentence(SLEPT, "בבית: ב ב ADP _ 4 case, ה ה DET _ 4 det, בית בית NOUN _ 1 obl:loc");
  private static final Sentence WITHOUT_ARTICLE =
      sentence(SLEPT, "בבית: ב ב ADP _ 3 case, בית בית NOUN _ 1 obl");

  /** A word is "form lemma tag features head relation"; a token of several is "form: a, b". */
  private static Sentence sentence(String... tokens) {
    List<Token> parsed = new ArrayList<>();
    for (String token : tokens) {
      int colon = token.indexOf(": ");
      List<Word> words = new ArrayList<>();
      for (String word : token.substring(colon < 0 ? 0 : colon + 2).split(", ", -1)) {
        String[] cells = word.replace("_", "").split(" ", -1);
        Morpheme morpheme = new Morpheme(cells[0], cells[1], cells[2], "", cells[3]);
        words.add(new Word(morpheme, Integer.parseInt(cells[4]), cells[5]));
      }
      String form = token.substring(0, colon < 0 ? token.indexOf(' ') : colon);
      parsed.add(new Token(form, 0, true).withWords(words));
    }
    return new Sentence("", "", parsed);
  }

  private static Evaluation evaluate(Sentence gold, Sentence... system) {
    return Evaluation.of(List.of(gold), List.of(system));
  }

  @Test
  void theGoldIsPerfect() {
    assertThat(evaluate(GOLD, GOLD).scores().values()).hasSize(23).containsOnly(100.0);
  }

  @Test
  void treesAreNotScoredAgainstAGoldWithoutThem() {
    Sentence tagged = sentence("a a NOUN _ -1 _");

    assertThat(evaluate(tagged, tagged).scores()).doesNotContainKeys("UAS", "Dep-U").hasSize(16);
  }

  @Test
  void aMissedCovertWordCostsRecallOnly() {
    Evaluation evaluation = evaluate(GOLD, WITHOUT_ARTICLE);

    assertThat(evaluation.tallies())
        .containsEntry("Words", new Tally(3, 4, 3))
        .containsEntry("LAS", new Tally(3, 4, 3))
        .containsEntry("CLAS", new Tally(2, 2, 2))
        .containsEntry("MLAS", new Tally(1, 2, 2))
        .containsEntry("MD-Full", new Tally(3, 4, 3))
        .containsEntry("Dep-U", new Tally(3, 4, 3))
        .containsEntry("Dep-L", new Tally(2, 4, 3))
        .containsEntry("Token-Seg", new Tally(1, 2, 2));
    assertThat(evaluation.lengthErrors())
        .containsEntry("Undershoot-Sentences", 1L)
        .containsEntry("Undershoot-Tokens", 1L)
        .containsEntry("Overshoot-Sentences", 0L);
    assertThat(evaluation.toJson()).startsWith("{\"Tokens\": 100.00,").contains("\"LAS\": 85.71,");
    assertThat(evaluation.toTable()).containsPattern("\nWords +100.00 +75.00 +85.71\n");
  }

  @Test
  void onlyThePapersCountFeaturesOfOneLanguage() {
    Sentence gold = sentence("a _ VERB Binyan=Paal|Number=Sing 0 root");

    assertThat(evaluate(gold, sentence("a b VERB Number=Sing 0 root")).scores())
        .containsAllEntriesOf(Map.of("UFeats", 100.0, "MD-Full", 0.0, "Lemmas", 100.0));
    assertThat(evaluate(gold, sentence("a a VERB Number=Sing|Binyan=Paal 0 root")).scores())
        .containsEntry("MD-Full", 100.0);
  }

  @Test
  void alignsWordsAcrossOtherTokensAndSentences() {
    Evaluation evaluation =
        evaluate(GOLD, sentence(SLEPT), sentence("ב ב ADP _ 2 case", "בית בית NOUN _ 0 root"));

    assertThat(evaluation.tallies())
        .containsEntry("Sentences", new Tally(0, 1, 2))
        .containsEntry("Tokens", new Tally(1, 2, 3))
        .containsEntry("Words", new Tally(3, 4, 3))
        .containsEntry("UAS", new Tally(2, 4, 3))
        .doesNotContainKeys("Seg", "Dep-U");
    assertThat(evaluation.lengthErrors()).isEmpty();
  }

  @Test
  void addingPassagesEqualsScoringThemAtOnce() {
    Evaluation stepwise = new Evaluation();
    stepwise.add(GOLD, WITHOUT_ARTICLE);
    stepwise.add(GOLD, GOLD);

    assertThat(stepwise.toTable())
        .isEqualTo(Evaluation.of(List.of(GOLD, GOLD), List.of(WITHOUT_ARTICLE, GOLD)).toTable());
  }

  @Test
  void aLatticeCoversATokenOnlyWithAWholePath() {
    List<Morpheme> words = GOLD.tokens().get(1).morphemes();
    Morpheme verb = GOLD.words().get(0).morpheme();
    TokenLattice wrongFeatures =
        new TokenLattice(List.of(new LatticeArc(0, 1, verb.withFeatures(""), "")), 1);
    TokenLattice noSuchPath =
        new TokenLattice(
            List.of(
                new LatticeArc(0, 1, words.get(0).withForm("בב"), ""),
                new LatticeArc(0, 2, words.get(0), ""),
                new LatticeArc(1, 2, words.get(1), ""),
                new LatticeArc(2, 3, words.get(2), "")),
            3);
    List<Token> bare = GOLD.bare().tokens();
    Sentence system =
        GOLD.withTokens(
            List.of(bare.get(0).withLattice(wrongFeatures), bare.get(1).withLattice(noSuchPath)));

    assertThat(evaluate(GOLD, system).scores())
        .isEqualTo(Map.of("Coverage-Seg", 50.0, "Coverage-POS", 50.0, "Coverage-Full", 0.0));
  }

  @Test
  void arcsAloneNeedNoCommonText() {
    Sentence system = sentence(SLEPT, "אחר אחר NOUN _ 1 obl");

    assertThat(Evaluation.ofArcs(List.of(GOLD), List.of(system)).tallies())
        .isEqualTo(Map.of("Dep-U", new Tally(1, 4, 2), "Dep-L", new Tally(1, 4, 2)));
  }

  @Test
  void showsWhereTheTextsPart() {
    assertThatThrownBy(() -> evaluate(GOLD, sentence(SLEPT)))
        .hasMessage(
            "the texts differ: the gold has \"בבית\" in sentence 1,"
                + " the system's ends after sentence 1");
  }

  @Test
  void probabilitiesAreJudgedByWhichWordsAreRight() {
    Sentence gold = TinyTreebank.parse("דג/NOUN/0/root" + " דג/NOUN/1/conj".repeat(9));
    int[] position = {0};
    // One word at 0.3 and one of nine at 0.95 are wrong: the gaps are 0.3 and 8.55 - 8.
    Sentence system =
        gold.mapWords(
            word ->
                (++position[0] <= 2
                        ? word.withMorpheme(word.morpheme().withFeatures("Number=Plur"))
                        : word)
                    .withProbability(position[0] == 1 ? 0.3 : 0.95));

    assertThat(Evaluation.of(List.of(gold), List.of(system)).scores())
        .containsEntry("Calibration-Error", 8.5)
        .containsEntry("Errors-Least-Sure", 50.0);
    assertThat(Evaluation.of(List.of(gold), List.of(gold)).scores())
        .doesNotContainKey("Calibration-Error");
  }
}
