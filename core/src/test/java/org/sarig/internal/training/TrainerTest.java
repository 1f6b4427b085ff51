package org.sarig.internal.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sarig.internal.analyzer.LearnedAnalyzer;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.model.AnalyzerKind;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.internal.scoring.linear.FrozenWeights;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyTreebank;
import org.sarig.internal.transition.UpdateRule;
import org.sarig.internal.transition.dependency.ArcSystemKind;
import org.sarig.internal.transition.disambiguation.Padding;
import org.sarig.internal.transition.disambiguation.Unit;
import org.sarig.internal.transition.joint.JointParser;
import org.sarig.internal.transition.joint.Strategy;

class TrainerTest {
  private static final List<Sentence> TEST = TinyTreebank.sentences(40, 3);

  private final List<String> messages = new ArrayList<>();
  private final TrainingListener listener =
      new TrainingListener() {
        @Override
        public void message(String line) {
          messages.add(line);
        }
      };

  private static Named<Consumer<TrainingOptions>> with(
      String name, Consumer<TrainingOptions> choice) {
    return Named.of(name, choice);
  }

  static Stream<Named<Consumer<TrainingOptions>>> configurations() {
    return Stream.of(
        with("defaults", o -> {}),
        with("word-based", o -> o.unit = Unit.WORD),
        with("no ENDTOKEN", o -> o.padding = Padding.NONE),
        with("IDLE", o -> o.padding = Padding.IDLE),
        with("the paper's unigrams", o -> o.mdTemplates = TemplateFile.bundled("md-", "unigram")),
        with("eager", o -> o.arcSystem = ArcSystemKind.EAGER),
        with("zeager", o -> o.arcSystem = ArcSystemKind.ZEAGER),
        with("rnf", o -> o.depTemplates = TemplateFile.bundled("dep-", "rnf")),
        with("rlf", o -> o.depTemplates = TemplateFile.bundled("dep-", "rlf")),
        with("pipeline", o -> o.strategy = Strategy.of(Strategy.Kind.PIPELINE, 3)),
        with("MDFirst", o -> o.strategy = Strategy.of(Strategy.Kind.MDFIRST, 3)),
        with("ArcGreedy-1", o -> o.strategy = Strategy.of(Strategy.Kind.ARCGREEDY, 1)),
        with("whole lattices", o -> o.pruning = JointParser.UNPRUNED),
        with("early update", o -> o.update = UpdateRule.EARLY),
        with("infused", o -> o.infuseTrain = true),
        with("plain", o -> o.useLearner(Learner.PLAIN)),
        with(
            "not aligned or merged",
            o -> o.tuning = o.tuning.with(Setting.ALIGN, 0).with(Setting.MERGE, 0)),
        with(
            "IDLE, aligned and merged",
            o -> {
              o.padding = Padding.IDLE;
              o.tuning = o.tuning.with(Setting.ALIGN, 1).with(Setting.MERGE, 1);
            }),
        with("dictionary", o -> o.analyzer = AnalyzerKind.DICTIONARY));
  }

  @ParameterizedTest
  @MethodSource("configurations")
  void everyConfigurationLearnsTheToyGrammarAndSurvivesItsFile(Consumer<TrainingOptions> choice) {
    Model trained = TinyModels.train(choice);
    Model read = Model.read("memory", new ByteArrayInputStream(trained.toBytes()));
    List<Sentence> parsed = parse(read);
    assertThat(parsed).isEqualTo(parse(trained));
    assertThat(read.toBytes()).isEqualTo(trained.toBytes());
    boolean splitsUnknownTokens = trained.analyzer() instanceof LearnedAnalyzer;
    assertThat(Evaluation.of(TEST, parsed).scores().get("LAS"))
        .isGreaterThan(splitsUnknownTokens ? 92 : 70);
  }

  private static List<Sentence> parse(Model model) {
    Engine engine = new Engine(model, WordList.NONE, 0);
    return TEST.stream().map(sentence -> engine.parse(sentence.bare())).toList();
  }

  @Test
  void theSameSeedGivesTheSameBytes() {
    assertThat(TinyModels.train(o -> {}).toBytes())
        .isEqualTo(TinyModels.joint().toBytes())
        .isNotEqualTo(TinyModels.train(o -> o.seed = 2).toBytes());
  }

  @Test
  void faultySentencesAreCountedAndTheirMorphologyIsKept() {
    List<Sentence> train = new ArrayList<>(TinyTreebank.sentences(30, 1));
    train.add(TinyTreebank.parse("א/X/0/root ב/X/3/dep ג/X/2/dep"));
    train.add(TinyTreebank.parse("הידד/INTJ/0/root ב/X/0/root"));
    train.add(TinyTreebank.parse("א/X/0/root ב/X/1/ROOT"));
    train.add(TinyTreebank.parse("בו=ב/ADP/2/case+__/PRON/0/root"));
    Model model = Trainer.train(train, TEST, new TrainingOptions(), listener);
    assertThat(String.join("\n", messages))
        .contains(
            "1 of 34 sentences have a cycle",
            "1 of 34 sentences have several roots",
            "1 of 34 sentences have the root's label",
            "1 of 34 sentences have underscores");
    assertThat(model.analyzer().analyze("הידד").all().get(0).hostWord().upos()).isEqualTo("INTJ");
  }

  @Test
  void aTreebankWithoutTreesIsRefusedAtOnce() {
    List<Sentence> train = List.of(TinyTreebank.parse("א/X/-1/_"));
    assertThatThrownBy(() -> Trainer.train(train, train, new TrainingOptions(), listener))
        .hasMessageContaining("--method md");
  }

  private int keptEpoch(boolean papersRule, double... scores) {
    TrainingOptions options = new TrainingOptions();
    options.stopAfterTwoDrops = papersRule;
    Perceptron perceptron = new Perceptron(1, 0, 1);
    List<FrozenWeights> weights = new ArrayList<>();
    FrozenWeights kept =
        new Epochs<Integer>("Test", options, listener, Checkpoints.NONE)
            .best(
                scores.length,
                0,
                List.of(1),
                epoch -> List.of(),
                perceptron,
                (lesson, step) -> weights.add(perceptron.average(1)),
                () ->
                    new Epochs.Outcome(
                        weights.get(weights.size() - 1), Map.of("LAS", scores[weights.size() - 1])),
                List.of("LAS"));
    return weights.indexOf(kept) + 1;
  }

  @Test
  void theBestEpochIsKeptOrTheOneBeforeTwoDrops() {
    assertThat(keptEpoch(false, 1, 5, 3, 4, 3, 2, 9, 8)).isEqualTo(7);
    assertThat(keptEpoch(true, 1, 5, 3, 4, 3, 2, 9, 8)).isEqualTo(4);
  }

  @Test
  void onlyAFeatureThatComesInRunsIsCompleted() {
    List<Sentence> sentences =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    TinyTreebank.parse(
                        "את/ADP/0/root/"
                            + (i < 20 ? "Case=Acc" : "")
                            + " ב/ADP/1/dep/"
                            + (i % 2 == 0 ? "PronType=Art" : "")))
            .toList();
    UnaryOperator<Morpheme> complete =
        FeatureCompletion.learn(sentences, Set.of("Case=Acc", "PronType"));
    assertThat(
            sentences.get(59).words().stream()
                .map(word -> complete.apply(word.morpheme()).features()))
        .containsExactly("Case=Acc", "");
  }

  @Test
  void variationsKeepTreesWhole() {
    Sentence sentence =
        TinyTreebank.parse(
            "נולד/VERB/0/root ב/ADP/3/case+1990/NUM/1/obl -/PUNCT/5/punct אולי/ADV/1/advmod ./PUNCT/1/punct");
    List<Sentence> varied = Variations.apply(Collections.nCopies(200, sentence), 1);
    assertThat(
            varied.stream()
                .map(
                    s ->
                        s.words().stream()
                            .map(w -> w.morpheme().form() + ">" + w.head())
                            .collect(Collectors.joining(" ")))
                .distinct())
        .containsExactlyInAnyOrder(
            "נולד>0 ב>3 1990>1 ->5 אולי>1 .>1",
            "נולד>0 ב>3 1990>1 ->5 אולי>1",
            "נולד>0 ב>4 ->4 1990>1 ->6 אולי>1 .>1",
            "נולד>0 ב>4 ->4 1990>1 ->6 אולי>1");
  }
}
