package org.sarig.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.Lattices;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.TokenLattice;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyTreebank;

class EngineTest {
  private static final List<Sentence> SENTENCES =
      TinyTreebank.sentences(200, 5).stream().map(Sentence::bare).toList();

  private final Engine engine = engine();

  private static Engine engine() {
    return new Engine(TinyModels.joint(), WordList.NONE, 0);
  }

  private static List<String> forms(Sentence sentence) {
    return sentence.words().stream().map(word -> word.morpheme().form()).toList();
  }

  private static Sentence withLattices(Sentence sentence, UnaryOperator<TokenLattice> change) {
    return sentence.withTokens(
        sentence.tokens().stream()
            .map(token -> token.withLattice(change.apply(token.lattice())))
            .toList());
  }

  @Test
  void theCacheAndThreadsChangeNothing() {
    List<Sentence> fresh = SENTENCES.stream().map(sentence -> engine().parse(sentence)).toList();
    assertThat(SENTENCES.parallelStream().map(engine::parse).toList()).isEqualTo(fresh);
  }

  @Test
  void latticesFromOutsideGiveTheSameResultInAnyOrderOfArcs() {
    for (Sentence sentence : SENTENCES) {
      Sentence analyzed = engine().analyze(sentence);
      Sentence shuffled =
          withLattices(
              analyzed,
              lattice -> {
                List<LatticeArc> arcs = new ArrayList<>(lattice.arcs());
                Collections.reverse(arcs);
                return new TokenLattice(arcs, lattice.last());
              });
      assertThat(engine.parse(analyzed).words())
          .isEqualTo(engine.parse(sentence).words())
          .isEqualTo(engine.parse(shuffled).words());
      assertThat(engine.parse(shuffled).tokens())
          .allSatisfy(
              t ->
                  assertThat(Lattices.words(t.lattice(), t.lattice().chosen()))
                      .isEqualTo(t.morphemes()));
    }
  }

  @Test
  void aReadingThatTheModelNeverMetIsHonoured() {
    List<Morpheme> strange =
        List.of(
            new Morpheme("הי", "", "ODD", "", "Odd=Yes"), new Morpheme("לד", "", "ODD", "", ""));
    Sentence sentence =
        withLattices(
            Sentence.ofForms(List.of("הילד")),
            unused -> Lattices.of(List.of(strange), List.of("mine")));
    assertThat(engine.parse(sentence).tokens().get(0).morphemes()).isEqualTo(strange);
  }

  @Test
  void aLatticeWithoutAPathIsRefusedByItsToken() {
    Sentence sentence =
        withLattices(Sentence.ofForms(List.of("הילד")), unused -> new TokenLattice(List.of(), 1));
    assertThatThrownBy(() -> engine.tag(sentence))
        .isInstanceOf(SarigException.class)
        .hasMessageContaining("token 'הילד': the lattice has no path");
  }

  @Test
  void wordsAreSpeltAsTyped() {
    assertThat(forms(engine.parse(Sentence.ofForms(List.of("הַכֶּלֶב", "אכל")))))
        .containsExactly("הַ", "כֶּלֶב", "אכל");
  }

  @Test
  void givenWordsAreParsedAndKept() {
    Sentence gold = TinyTreebank.sentences(1, 9).get(0);
    Sentence unattached =
        gold.withTokens(
            gold.tokens().stream()
                .map(t -> t.withWords(t.morphemes().stream().map(Word::new).toList()))
                .toList());
    assertThat(engine.parseWords(unattached)).isEqualTo(gold);
  }

  @Test
  void anEmptySentenceStaysEmptyAndAnEndlessOneIsRefused() {
    assertThat(engine.parse(Sentence.ofForms(List.of())).tokens()).isEmpty();
    assertThatThrownBy(
            () -> engine.parse(Sentence.ofForms(Collections.nCopies(Engine.MAX_TOKENS + 1, "א"))))
        .hasMessageContaining("more than 20000 tokens");
  }
}
