package org.sarig.internal.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.evaluation.Parseval;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Lattices;
import org.sarig.internal.model.AnalyzerKind;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Method;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.ModelLexicon;
import org.sarig.internal.model.TagSets;
import org.sarig.internal.model.TransitionDecoder;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.testing.NoisyTreebank;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyPhrases;
import org.sarig.internal.testing.TinyTreebank;
import org.sarig.internal.transition.disambiguation.BeamDisambiguator;
import org.sarig.internal.transition.joint.JointParser;
import org.sarig.internal.transition.joint.Strategy;

/** What training says of dev is what the saved model does on it. */
class DevScoreTest {
  private static final List<Sentence> TRAIN = NoisyTreebank.sentences(120, 1);
  private static final List<Sentence> DEV = NoisyTreebank.sentences(60, 2);

  static Stream<Named<Consumer<TrainingOptions>>> systems() {
    List<Named<Consumer<TrainingOptions>>> all = new ArrayList<>();
    for (Method method : List.of(Method.MD, Method.CRF, Method.HMM)) {
      all.add(Named.of(method.toString(), options -> options.method = method));
    }
    for (Strategy.Kind kind : Strategy.Kind.values()) {
      for (float pruning : List.of(1.5f, JointParser.UNPRUNED)) {
        all.add(
            Named.of(
                kind + ", pruning " + pruning,
                options -> {
                  options.strategy = Strategy.of(kind, 3);
                  options.pruning = pruning;
                }));
      }
    }
    return all.stream();
  }

  private static Model saved(Consumer<TrainingOptions> system, List<Sentence> dev) {
    byte[] file =
        Trainer.train(TRAIN, dev, TinyModels.options(system), TrainingListener.SILENT).toBytes();
    return Model.read("saved", new ByteArrayInputStream(file));
  }

  private static List<Sentence> parse(Model model, List<Sentence> sentences) {
    return sentences.stream()
        .map(Sentence::bare)
        .map(new Engine(model, WordList.NONE, 0)::parse)
        .toList();
  }

  private static Map<String, String> logged(Model model) {
    return Pattern.compile("(\\S+) (\\d+\\.\\d\\d)")
        .matcher(model.properties().get("dev"))
        .results()
        .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2)));
  }

  private static void assertLogged(Model model, Map<String, Double> scores) {
    assertThat(logged(model))
        .isNotEmpty()
        .allSatisfy(
            (name, value) ->
                assertThat(value)
                    .as(name)
                    .isEqualTo(String.format(Locale.ROOT, "%.2f", scores.get(name))));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void theLoggedScoreIsTheSavedModels(Consumer<TrainingOptions> system) {
    Model model = saved(system, DEV);
    Map<String, Double> scores = Evaluation.of(DEV, parse(model, DEV)).scores();
    assertThat(scores.get("MD-Full")).isBetween(60.0, 99.0);
    assertLogged(model, scores);
  }

  @Test
  void soIsTheGrammars() {
    Model model = TinyPhrases.train(options -> {});
    Model read = Model.read("saved", new ByteArrayInputStream(model.toBytes()));
    Parseval parseval = new Parseval();
    for (Sentence gold : TinyPhrases.sentences(5, 2)) {
      parseval.add(PhraseTree.orEmpty(gold), PhraseTree.orEmpty(parse(read, List.of(gold)).get(0)));
    }
    assertLogged(read, parseval.scores());
  }

  @Test
  void anUnprunedParserOwesNothingToTheStandaloneDisambiguator() {
    TransitionDecoder decoder =
        (TransitionDecoder) saved(o -> o.pruning = JointParser.UNPRUNED, DEV).decoder();
    Model other =
        saved(
            o -> {
              o.pruning = JointParser.UNPRUNED;
              o.mdTemplates = TemplateFile.bundled("md-", "unigram");
            },
            DEV);
    BeamDisambiguator weak = ((TransitionDecoder) other.decoder()).tagger();
    assertThat(parse(with(other, new TransitionDecoder(weak, decoder.parser())), DEV))
        .isEqualTo(parse(with(other, decoder), DEV));
  }

  private static Model with(Model model, Decoder decoder) {
    return new Model(
        Map.of(),
        Tuning.USUAL,
        TagSets.of(TRAIN),
        model.segmenter(),
        model.analyzer(),
        ModelLexicon.NONE,
        decoder);
  }

  @Test
  void givenLatticesAreScoredAsTheyAre() {
    List<Sentence> settled =
        DEV.stream()
            .map(
                sentence ->
                    sentence.withTokens(
                        sentence.tokens().stream()
                            .map(
                                token ->
                                    token.withLattice(
                                        Lattices.of(List.of(token.morphemes()), List.of(""))))
                            .toList()))
            .toList();
    assertThat(logged(saved(options -> {}, settled))).containsEntry("MD-Full", "100.00");
  }

  @Test
  void infusedLatticesAreScoredAsTheyAre() {
    List<Sentence> unseen =
        List.of(TinyTreebank.parse("ה/DET/2/det+זרזיר/NOUN/0/root/Gender=Masc|Number=Sing"));
    Consumer<TrainingOptions> whole = options -> options.analyzer = AnalyzerKind.DICTIONARY;
    assertThat(logged(saved(whole, unseen))).containsEntry("Words", "0.00");
    assertThat(
            logged(
                saved(
                    whole.andThen(options -> options.infuseTrain = options.infuseDev = true),
                    unseen)))
        .containsEntry("Words", "100.00");
  }
}
