package org.sarig.internal.transition.dependency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.internal.scoring.linear.WordCode;
import org.sarig.internal.scoring.linear.WordCoder;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyTreebank;
import org.sarig.internal.training.Trainer;
import org.sarig.internal.training.TrainingListener;

class TreeRulesTest {
  /** A number makes a noun a new one each time, so that its class is an open one. */
  private static final List<String> CLAUSES =
      List.of(
          "ילד/NOUN/2/nsubj אכל/VERB/0/root עוגה%1$d/NOUN/2/obj",
          "כלב%1$d/NOUN/2/nsubj רץ/VERB/0/root יום%1$d/NOUN/2/obl הביתה/NOUN/2/obl",
          "יום%1$d/NOUN/3/obl ילד/NOUN/3/nsubj אכל/VERB/0/root",
          "ילד/NOUN/3/nsubj היה/VERB/3/aux רץ/VERB/0/root ב/ADP/5/case+גן/NOUN/3/obl");

  private final List<Sentence> treebank =
      IntStream.range(0, 240)
          .mapToObj(i -> TinyTreebank.parse(CLAUSES.get(i % CLAUSES.size()).formatted(i)))
          .toList();
  private final List<List<Word>> words = treebank.stream().map(Sentence::words).toList();
  private final List<ProjectiveTree> trees =
      words.stream().map(Tree::of).map(ProjectiveTree::lift).toList();
  private final LabelSet labels =
      LabelSet.learn(
          trees, words.stream().map(own -> Collections.nCopies(own.size(), "X")).toList());
  private final TreeRules rules = stored(TreeRules.learn(labels, trees, words));

  private TreeRules stored(TreeRules learned) {
    SectionWriter out = new SectionWriter();
    learned.write(out);
    return TreeRules.read(new SectionReader("rules", out.toBytes()), labels);
  }

  private int id(String relation) {
    return labels.id(new Label(relation, ""));
  }

  private static Node word(String lemma) {
    WordCode code =
        new WordCoder(List.of()).code(List.of(new Morpheme(lemma, lemma, "X", "", "")))[0];
    return new Node(new Leaf(code, WordCode.NONE, 0, -1, -1), 0);
  }

  private Node having(String relation) {
    return word("ילד").withDependent(word("גן"), id(relation), labels, null);
  }

  @Test
  void aRelationIsRepeatedOnlyIfTheTreebankRepeatsIt() {
    assertThat(rules.allow(having("nsubj"), word("כלב"), id("nsubj"))).isFalse();
    assertThat(rules.allow(having("nsubj"), word("כלב"), id("obj"))).isTrue();
    assertThat(rules.allow(having("obl"), word("אתמול"), id("obl"))).isTrue();
  }

  @Test
  void aLeafGetsNoChildWhicheverArcComesFirst() {
    assertThat(rules.allow(word("רץ"), having("obj"), id("nsubj"))).isFalse();
    assertThat(rules.allow(word("ב").withLabel(id("case"), labels), word("עוגה"), id("obj")))
        .isFalse();
    assertThat(rules.allow(word("גן").withLabel(id("obl"), labels), word("ב"), id("case")))
        .isTrue();
  }

  @Test
  void aRelationKeepsToTheSidesOfItsHeadOnWhichItWasSeen() {
    assertThat(rules.allow(Transitions.RIGHT, word("אכל"), word("דג"), id("obj"))).isTrue();
    assertThat(rules.allow(Transitions.LEFT, word("דג"), word("אכל"), id("obj"))).isFalse();
    assertThat(rules.allow(Transitions.RIGHT, word("אכל"), word("היום"), id("obl"))).isTrue();
    assertThat(rules.allow(Transitions.LEFT, word("היום"), word("אכל"), id("obl"))).isTrue();
  }

  @Test
  void aClosedClassTakesNoNewLemma() {
    assertThat(rules.allow(word("רץ"), word("היה"), id("aux"))).isTrue();
    assertThat(rules.allow(word("רץ"), word("אכל"), id("aux"))).isFalse();
  }

  @Test
  void aTrainedParserGivesNoHeadTwoSubjects() {
    Model model =
        Trainer.train(
            treebank,
            treebank.subList(0, 4),
            TinyModels.options(options -> {}),
            TrainingListener.SILENT);
    Sentence parsed =
        new Engine(model, WordList.NONE, 0).parse(Sentence.ofForms(List.of("ילד", "כלב", "אכל")));
    assertThat(parsed.words())
        .filteredOn(word -> word.relation().equals("nsubj"))
        .map(Word::head)
        .doesNotHaveDuplicates();
  }
}
