package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sarig.internal.analyzer.ForeignReadings;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.model.TransitionDecoder;
import org.sarig.internal.scoring.linear.FrozenWeights;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.transition.Beam;
import org.sarig.internal.transition.Lesson;
import org.sarig.internal.transition.UpdateRule;
import org.sarig.internal.transition.dependency.ArcOracle;
import org.sarig.internal.transition.dependency.ArcScheme;
import org.sarig.internal.transition.dependency.LabelSet;
import org.sarig.internal.transition.dependency.ProjectiveTree;
import org.sarig.internal.transition.dependency.Tree;
import org.sarig.internal.transition.dependency.TreeRules;
import org.sarig.internal.transition.disambiguation.BeamDisambiguator;
import org.sarig.internal.transition.disambiguation.CodedToken;
import org.sarig.internal.transition.disambiguation.MorphOracle;
import org.sarig.internal.transition.disambiguation.MorphScheme;
import org.sarig.internal.transition.disambiguation.SentenceLattice;
import org.sarig.internal.transition.joint.JointConfiguration;
import org.sarig.internal.transition.joint.JointLesson;
import org.sarig.internal.transition.joint.JointParser;
import org.sarig.internal.transition.joint.JointScheme;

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

  /** One sentence in so many is also learned with a beam of one, which makes that beam usable. */
  private static final int GREEDY_ONE_IN = 5;

  private final Run run;
  private final TrainingOptions options;
  private final BeamDisambiguator tagger;
  private final float pruning;
  private final Beam beam;

  JointTrainer(Run run, BeamDisambiguator tagger) {
    this.run = run;
    this.tagger = tagger;
    options = run.options();
    pruning = options.effectivePruning();
    beam = new Beam(options.beam, options.learner.margin(MARGIN), options.tuning);
  }

  Trained<JointParser> train(List<SentenceLattice> lattices) {
    List<Integer> sound =
        IntStream.range(0, lattices.size())
            .filter(i -> TreebankCleaner.treeFault(run.train().get(i).gold()) == null)
            .boxed()
            .toList();
    List<List<Word>> words = sound.stream().map(i -> run.train().get(i).gold().words()).toList();
    List<ProjectiveTree> trees = words.stream().map(Tree::of).map(ProjectiveTree::lift).toList();
    LabelSet labels =
        LabelSet.learn(
            trees,
            words.stream().map(s -> s.stream().map(w -> w.morpheme().upos()).toList()).toList());
    TemplateFile templates =
        options.depTemplates != null ? options.depTemplates : ParserTemplates.suiting(words);
    JointScheme scheme =
        new JointScheme(
            new MorphScheme(
                options.unit,
                options.padding,
                pruning < 0 ? options.mdTemplates : options.jointTemplates,
                options.tuning),
            new ArcScheme(options.arcSystem, labels, templates, options.tuning),
            options.strategy);
    List<JointLesson> lessons = new ArrayList<>();
    for (int s = 0; s < sound.size(); s++) {
      Example example = run.train().get(sound.get(s));
      lessons.add(
          lesson(example, lattices.get(sound.get(s)), new ArcOracle.Target(trees.get(s), labels)));
    }

    JointScheme inUse =
        options.learner == Learner.PLAIN
            ? scheme
            : scheme.with(TreeRules.learn(labels, trees, words));
    return withBestTrust(inUse, learn(scheme, inUse, lessons));
  }

  private FrozenWeights learn(JointScheme scheme, JointScheme inUse, List<JointLesson> lessons) {
    Perceptron perceptron = options.learner.perceptron(RATE, DROPOUT, options.seed);
    Beam trainBeam = beam.withWidth(beam.widthOr(options.trainBeam));
    return new Epochs<JointLesson>("Parser", options, run.listener(), run.checkpoints())
        .best(
            options.epochs,
            options.restart,
            lessons,
            epoch -> labelledLessons(epoch, scheme.arcs().labels()),
            perceptron,
            (lesson, draw) -> {
              Supplier<Lesson<JointConfiguration>> start =
                  () -> lesson.start(scheme, perceptron, TRAINING_TRUST);
              if (options.learner == Learner.SARIG && Math.floorMod(draw, GREEDY_ONE_IN) == 0) {
                perceptron.learn(start, beam.withWidth(1), UpdateRule.EVERY_MISTAKE);
              }
              perceptron.learn(start, trainBeam, options.update);
            },
            () -> {
              FrozenWeights weights = perceptron.average(options.maxFeatures);
              return new Epochs.Outcome(weights, evaluate(inUse, weights, TRUSTS.get(0)).scores());
            },
            MEASURES);
  }

  /** Passes over a tree with a label that the treebank lacks. */
  private List<JointLesson> labelledLessons(int epoch, LabelSet labels) {
    List<JointLesson> lessons = new ArrayList<>();
    IdentityHashMap<Readings, CodedToken> coded = new IdentityHashMap<>();
    for (Example example : run.labelled().forParser().apply(epoch)) {
      ProjectiveTree tree =
          TreebankCleaner.treeFault(example.gold()) == null
              ? ProjectiveTree.lift(Tree.of(example.gold().words()))
              : null;
      if (tree != null && labels.covers(tree)) {
        List<CodedToken> tokens =
            example.lattices().stream()
                .map(token -> coded.computeIfAbsent(token, tagger::code))
                .toList();
        SentenceLattice lattice =
            pruning < 0
                ? SentenceLattice.whole(tokens)
                : tagger.prune(tokens, pruning, tagger.beam().width());
        lessons.add(lesson(example, lattice, new ArcOracle.Target(tree, labels)));
      }
    }
    return lessons;
  }

  private Trained<JointParser> withBestTrust(JointScheme scheme, FrozenWeights weights) {
    return TRUSTS.stream()
        .limit(pruning > 0 ? TRUSTS.size() : 1)
        .map(trust -> evaluate(scheme, weights, trust))
        .max(Comparator.comparingDouble(Trained::merit))
        .orElseThrow();
  }

  /**
   * The gold tree needs the gold number of words: where no reading has it, the token gets no
   * choice.
   */
  private JointLesson lesson(Example example, SentenceLattice pruned, ArcOracle.Target tree) {
    MorphOracle.Target closest = MorphOracle.Target.of(example, pruned);
    SentenceLattice lattice = pruned;
    for (int t = 0; t < pruned.size(); t++) {
      List<Morpheme> gold = example.gold().tokens().get(t).morphemes();
      if (pruned.coded(t, closest.readings()[t]).words().length != gold.size()) {
        lattice =
            lattice.forcing(
                t, tagger.code(ForeignReadings.only(example.lattices().get(t).key(), gold)));
        closest.readings()[t] = 0;
        closest.costs()[t] = new float[1];
      }
    }
    return new JointLesson(lattice, closest, tree);
  }

  private Trained<JointParser> evaluate(JointScheme scheme, FrozenWeights weights, float trust) {
    JointParser parser = new JointParser(scheme, weights, beam, pruning, trust);
    return new Trained<>(parser, run.score(new TransitionDecoder(tagger, parser)));
  }
}
