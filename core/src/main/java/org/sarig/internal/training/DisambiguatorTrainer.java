package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.sarig.internal.analyzer.Example;
import org.sarig.internal.analyzer.Jackknife;
import org.sarig.internal.analyzer.Readings;
import org.sarig.internal.analyzer.WordCoder;
import org.sarig.internal.disambiguation.BeamDisambiguator;
import org.sarig.internal.disambiguation.CodedToken;
import org.sarig.internal.disambiguation.MorphOracle;
import org.sarig.internal.disambiguation.MorphScheme;
import org.sarig.internal.disambiguation.MorphSystem;
import org.sarig.internal.disambiguation.SentenceLattice;
import org.sarig.internal.joint.JointParser;
import org.sarig.internal.search.Beam;
import org.sarig.internal.search.Perceptron;

/** Trains the standalone disambiguator, and prunes the training lattices for the joint parser. */
final class DisambiguatorTrainer {
  static final List<String> MEASURES =
      List.of("Words", "UPOS", "UFeats", "Lemmas", "MD-POS", "MD-Full");

  private static final float RATE = 0.06f;
  private static final float DROPOUT = 0.4f;
  private static final float MARGIN = 3;
  private static final int BLOCKS = 4;
  private static final int MAX_JACKKNIFE_EPOCHS = 3;

  private record Lesson(
      List<CodedToken> tokens, SentenceLattice lattice, MorphOracle.Target target) {}

  private final TrainingData data;
  private final TrainingOptions options;
  private final TrainingListener listener;
  private final MorphScheme scheme;
  private final WordCoder coder;
  private final Beam beam;
  private final List<Lesson> lessons = new ArrayList<>();
  private final List<List<CodedToken>> dev = new ArrayList<>();

  DisambiguatorTrainer(TrainingData data, TrainingOptions options, TrainingListener listener) {
    this.data = data;
    this.options = options;
    this.listener = listener;
    scheme = new MorphScheme(options.unit, options.padding, options.mdTemplates);
    coder = WordCoder.learn(data.train().stream().map(Example::gold).toList());
    beam = new Beam(options.mdBeam, MARGIN);
    IdentityHashMap<Readings, CodedToken> coded = new IdentityHashMap<>();
    Function<Example, List<CodedToken>> code =
        example ->
            example.lattices().stream()
                .map(token -> coded.computeIfAbsent(token, t -> new CodedToken(t, coder)))
                .toList();
    for (Example example : data.train()) {
      List<CodedToken> tokens = code.apply(example);
      SentenceLattice lattice = SentenceLattice.whole(tokens);
      lessons.add(new Lesson(tokens, lattice, MorphOracle.Target.of(example, lattice)));
    }
    data.dev().forEach(example -> dev.add(code.apply(example)));
  }

  Trained<BeamDisambiguator> train() {
    Perceptron perceptron = new Perceptron(RATE, DROPOUT, options.seed);
    return new Epochs("Disambiguator", options, listener)
        .run(
            options.mdEpochs,
            lessons,
            lesson -> learn(perceptron, lesson),
            () -> evaluate(freeze(perceptron)),
            MEASURES);
  }

  private void learn(Perceptron perceptron, Lesson lesson) {
    perceptron.learn(
        () -> {
          MorphSystem system = new MorphSystem(scheme, perceptron, lesson.lattice, 0);
          return new Perceptron.Lesson<>(system, new MorphOracle(system, lesson.target));
        },
        beam,
        options.update);
  }

  private BeamDisambiguator freeze(Perceptron perceptron) {
    return new BeamDisambiguator(
        scheme, coder, perceptron.average(Math.max(1, options.maxFeatures / 2)), beam);
  }

  private Trained<BeamDisambiguator> evaluate(BeamDisambiguator model) {
    return new Trained<>(
        model,
        data.evaluate(
            i -> TrainingData.choose(data.dev().get(i), model.choose(dev.get(i), beam.width()))));
  }

  /** Prunes each training lattice with a disambiguator that has not seen it. */
  List<SentenceLattice> pruneTraining(float pruning) {
    if (pruning < 0) {
      return lessons.stream().map(Lesson::lattice).toList();
    }
    Epochs epochs = new Epochs("Jackknifing", options, listener);
    int[] block = {0};
    return Jackknife.map(
        lessons,
        Math.min(BLOCKS, options.jackknife),
        others -> {
          Perceptron perceptron = new Perceptron(RATE, DROPOUT, options.seed);
          block[0]++;
          for (int epoch = 1; epoch <= Math.min(options.mdEpochs, MAX_JACKKNIFE_EPOCHS); epoch++) {
            epochs.pass(
                "block " + block[0] + ", epoch " + epoch,
                others,
                lesson -> learn(perceptron, lesson));
          }
          BeamDisambiguator model = freeze(perceptron);
          return lesson -> model.prune(lesson.tokens, pruning, beam.width());
        });
  }

  List<SentenceLattice> pruneDev(BeamDisambiguator model, float pruning) {
    return dev.stream()
        .map(tokens -> JointParser.lattice(tokens, model, pruning, options.beam))
        .toList();
  }

  WordCoder coder() {
    return coder;
  }
}
