package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sarig.internal.analyzer.Example;
import org.sarig.internal.analyzer.ForeignReadings;
import org.sarig.internal.analyzer.WordCoder;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.dependency.ArcOracle;
import org.sarig.internal.dependency.ArcScheme;
import org.sarig.internal.dependency.LabelSet;
import org.sarig.internal.dependency.ProjectiveTree;
import org.sarig.internal.dependency.Tree;
import org.sarig.internal.disambiguation.CodedToken;
import org.sarig.internal.disambiguation.MorphOracle;
import org.sarig.internal.disambiguation.MorphScheme;
import org.sarig.internal.disambiguation.SentenceLattice;
import org.sarig.internal.joint.JointLesson;
import org.sarig.internal.joint.JointParser;
import org.sarig.internal.joint.JointScheme;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.search.Beam;
import org.sarig.internal.search.Perceptron;
import org.sarig.internal.search.UpdateRule;

/** Trains the joint parser, on lattices pruned by disambiguators that had not seen them. */
final class JointTrainer {
  static final List<String> MEASURES =
      List.of("Words", "UPOS", "UFeats", "Lemmas", "MD-Full", "UAS", "LAS");
  static final List<String> ALL_MEASURES =
      Stream.concat(MEASURES.stream(), Stream.of("MD-POS", "Dep-U", "Dep-L")).toList();

  private static final float RATE = 0.15f;
  private static final float DROPOUT = 0.08f;
  private static final float MARGIN = 6;

  /** The weight of a reading's deficit in the joint score, in training. */
  private static final float TRAINING_TRUST = 1;

  /**
   * The same in use, first while epochs are compared. It is higher, as the parser is less sure of
   * new text than of the text that it learns from; by how much, dev decides in the end.
   */
  private static final List<Float> TRUSTS = List.of(2.6f, 4f, 6f, 9f);

  /**
   * The share of sentences that are also learned with a beam of one, which makes that beam usable.
   */
  private static final float GREEDY_SHARE = 0.2f;

  private final TrainingData data;
  private final TrainingOptions options;
  private final TrainingListener listener;
  private final float pruning;
  private final Beam beam;

  JointTrainer(TrainingData data, TrainingOptions options, TrainingListener listener) {
    this.data = data;
    this.options = options;
    this.listener = listener;
    pruning = options.effectivePruning();
    beam = new Beam(options.beam, MARGIN);
  }

  Trained<JointParser> train(
      WordCoder coder, List<SentenceLattice> lattices, List<SentenceLattice> dev) {
    List<Integer> sound =
        IntStream.range(0, lattices.size())
            .filter(i -> TreebankCleaner.treeFault(data.train().get(i).gold()) == null)
            .boxed()
            .toList();
    List<List<Word>> words = sound.stream().map(i -> data.train().get(i).gold().words()).toList();
    List<ProjectiveTree> trees = words.stream().map(Tree::of).map(ProjectiveTree::lift).toList();
    LabelSet labels =
        LabelSet.learn(
            trees,
            words.stream().map(s -> s.stream().map(w -> w.morpheme().upos()).toList()).toList());
    JointScheme scheme =
        new JointScheme(
            new MorphScheme(
                options.unit,
                options.padding,
                pruning < 0 ? options.mdTemplates : options.jointTemplates),
            new ArcScheme(options.arcSystem, labels, options.depTemplates),
            options.strategy);
    List<JointLesson> lessons = new ArrayList<>();
    for (int s = 0; s < sound.size(); s++) {
      Example example = data.train().get(sound.get(s));
      lessons.add(
          lesson(
              example,
              lattices.get(sound.get(s)),
              coder,
              new ArcOracle.Target(trees.get(s), labels)));
    }

    Perceptron perceptron = new Perceptron(RATE, DROPOUT, options.seed);
    Random random = new Random(options.seed);
    Beam trainBeam = options.trainBeam == 0 ? beam : beam.withWidth(options.trainBeam);
    Trained<JointParser> best =
        new Epochs("Parser", options, listener)
            .run(
                options.epochs,
                lessons,
                lesson -> {
                  if (random.nextFloat() < GREEDY_SHARE) {
                    perceptron.learn(
                        () -> lesson.start(scheme, perceptron, TRAINING_TRUST),
                        beam.withWidth(1),
                        UpdateRule.EVERY_MISTAKE);
                  }
                  perceptron.learn(
                      () -> lesson.start(scheme, perceptron, TRAINING_TRUST),
                      trainBeam,
                      options.update);
                },
                () ->
                    evaluate(
                        new JointParser(
                            scheme,
                            perceptron.average(options.maxFeatures),
                            beam,
                            pruning,
                            TRUSTS.get(0)),
                        dev),
                MEASURES);
    return withBestTrust(best.result(), dev);
  }

  private Trained<JointParser> withBestTrust(JointParser parser, List<SentenceLattice> dev) {
    return TRUSTS.stream()
        .limit(pruning > 0 ? TRUSTS.size() : 1)
        .map(
            trust ->
                evaluate(
                    new JointParser(parser.scheme(), parser.weights(), beam, pruning, trust), dev))
        .max(
            Comparator.comparingDouble(
                trained ->
                    trained.scores().getOrDefault("MD-Full", 0.0)
                        + trained.scores().getOrDefault("LAS", 0.0)))
        .orElseThrow();
  }

  /**
   * The gold tree needs the gold number of words: where no option has it, the token gets no choice.
   */
  private static JointLesson lesson(
      Example example, SentenceLattice pruned, WordCoder coder, ArcOracle.Target tree) {
    MorphOracle.Target closest = MorphOracle.Target.of(example, pruned);
    SentenceLattice lattice = pruned;
    for (int t = 0; t < pruned.size(); t++) {
      List<Morpheme> gold = example.gold().tokens().get(t).morphemes();
      if (pruned.reading(t, closest.options()[t]).words().length != gold.size()) {
        lattice =
            lattice.forcing(
                t,
                new CodedToken(ForeignReadings.only(example.lattices().get(t).key(), gold), coder));
        closest.options()[t] = 0;
        closest.costs()[t] = new float[1];
      }
    }
    return new JointLesson(lattice, closest, tree);
  }

  private Trained<JointParser> evaluate(JointParser parser, List<SentenceLattice> dev) {
    return new Trained<>(
        parser,
        data.evaluate(
            i -> {
              JointParser.Parse parse = parser.parse(dev.get(i), parser.beam().width());
              return parse.tree().attach(TrainingData.choose(data.dev().get(i), parse.readings()));
            }));
  }
}
