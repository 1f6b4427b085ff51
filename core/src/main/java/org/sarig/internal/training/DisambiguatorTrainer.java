package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.model.TransitionDecoder;
import org.sarig.internal.scoring.linear.FrozenWeights;
import org.sarig.internal.scoring.linear.WordCoder;
import org.sarig.internal.transition.Beam;
import org.sarig.internal.transition.Lesson;
import org.sarig.internal.transition.disambiguation.BeamDisambiguator;
import org.sarig.internal.transition.disambiguation.CodedToken;
import org.sarig.internal.transition.disambiguation.MorphOracle;
import org.sarig.internal.transition.disambiguation.MorphScheme;
import org.sarig.internal.transition.disambiguation.MorphSystem;
import org.sarig.internal.transition.disambiguation.SentenceLattice;

/** Trains the standalone disambiguator, and prunes the training lattices for the joint parser. */
final class DisambiguatorTrainer {
  static final List<String> MEASURES =
      List.of("Words", "UPOS", "UFeats", "Lemmas", "MD-POS", "MD-Full");

  private static final float RATE = 0.06f;
  private static final float DROPOUT = 0.4f;
  private static final float MARGIN = 3;
  private static final int BLOCKS = 4;
  private static final int MAX_JACKKNIFE_EPOCHS = 3;

  private record Exercise(
      List<CodedToken> tokens, SentenceLattice lattice, MorphOracle.Target target) {}

  private final Run run;
  private final TrainingOptions options;
  private final MorphScheme scheme;
  private final WordCoder coder;
  private final Beam beam;
  private final List<Exercise> lessons;

  DisambiguatorTrainer(Run run) {
    this.run = run;
    options = run.options();
    scheme = new MorphScheme(options.unit, options.padding, options.mdTemplates, options.tuning);
    coder = WordCoder.learn(run.train().stream().map(Example::gold).toList());
    beam = new Beam(options.mdBeam, options.learner.margin(MARGIN), options.tuning);
    lessons = exercises(run.train());
  }

  private List<Exercise> exercises(List<Example> examples) {
    List<Exercise> exercises = new ArrayList<>();
    IdentityHashMap<Readings, CodedToken> coded = new IdentityHashMap<>();
    for (Example example : examples) {
      List<CodedToken> tokens =
          example.lattices().stream()
              .map(
                  token ->
                      coded.computeIfAbsent(token, t -> new CodedToken(t, coder, options.tuning)))
              .toList();
      SentenceLattice lattice = SentenceLattice.whole(tokens);
      exercises.add(new Exercise(tokens, lattice, MorphOracle.Target.of(example, lattice)));
    }
    return exercises;
  }

  Trained<BeamDisambiguator> train() {
    Perceptron perceptron = options.learner.perceptron(RATE, DROPOUT, options.seed);
    FrozenWeights best =
        epochs("Disambiguator")
            .best(
                options.mdEpochs,
                0,
                lessons,
                epoch -> exercises(run.labelled().forDisambiguator().apply(epoch)),
                perceptron,
                (lesson, unused) -> learn(perceptron, lesson),
                () -> evaluate(average(perceptron)),
                MEASURES);
    return new Trained<>(with(best), evaluate(best).scores());
  }

  private Epochs<Exercise> epochs(String task) {
    return new Epochs<>(task, options, run.listener(), run.checkpoints());
  }

  private void learn(Perceptron perceptron, Exercise lesson) {
    perceptron.learn(
        () -> {
          MorphSystem system = new MorphSystem(scheme, perceptron, lesson.lattice, 0);
          return new Lesson<>(system, new MorphOracle(system, lesson.target));
        },
        beam,
        options.update);
  }

  private FrozenWeights average(Perceptron perceptron) {
    return perceptron.average(Math.max(1, options.maxFeatures / 2));
  }

  private BeamDisambiguator with(FrozenWeights weights) {
    return new BeamDisambiguator(scheme, coder, weights, beam);
  }

  private Epochs.Outcome evaluate(FrozenWeights weights) {
    return new Epochs.Outcome(weights, run.score(new TransitionDecoder(with(weights), null)));
  }

  /** Prunes each training lattice with a disambiguator that has not seen it. */
  List<SentenceLattice> pruneTraining(float pruning) {
    if (pruning < 0) {
      return lessons.stream().map(Exercise::lattice).toList();
    }
    Epochs<Exercise> epochs = epochs("Jackknifing");
    int[] block = {0};
    return Jackknife.map(
        lessons,
        Math.min(BLOCKS, options.jackknife),
        others -> {
          Perceptron perceptron = options.learner.perceptron(RATE, DROPOUT, options.seed);
          block[0]++;
          epochs.repeat(
              "block " + block[0],
              Math.min(options.mdEpochs, MAX_JACKKNIFE_EPOCHS),
              others,
              perceptron,
              (lesson, unused) -> learn(perceptron, lesson));
          BeamDisambiguator model = with(average(perceptron));
          return lesson -> model.prune(lesson.tokens, pruning, beam.width());
        });
  }
}
