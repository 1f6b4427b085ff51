package org.sarig.internal.training;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.ForeignReadings;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.model.AnalyzedSentence;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Method;
import org.sarig.internal.model.ModelNetwork;
import org.sarig.internal.model.NetworkDecoder;
import org.sarig.internal.model.ScoredSentence;
import org.sarig.internal.model.TransitionDecoder;
import org.sarig.internal.scoring.linear.FrozenWeights;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.scoring.network.Blend;
import org.sarig.internal.scoring.network.Confidence;
import org.sarig.internal.scoring.network.Network;
import org.sarig.internal.transition.Beam;
import org.sarig.internal.transition.dependency.ArcScheme;
import org.sarig.internal.transition.dependency.ArcSystemKind;
import org.sarig.internal.transition.dependency.Label;
import org.sarig.internal.transition.dependency.LabelSet;
import org.sarig.internal.transition.dependency.ProjectiveTree;
import org.sarig.internal.transition.dependency.Tree;
import org.sarig.internal.transition.dependency.TreeRules;
import org.sarig.internal.transition.disambiguation.BeamDisambiguator;
import org.sarig.internal.transition.disambiguation.Choices;
import org.sarig.internal.transition.disambiguation.MorphScheme;
import org.sarig.internal.transition.joint.JointParser;
import org.sarig.internal.transition.joint.JointScheme;

/**
 * Builds a decoder around a network and a trained disambiguator. The network stays as it is. What
 * is left to choose is a few numbers, and dev chooses them: the network has seen the training set.
 */
final class NetworkTrainer {
  private static final Blend FIRST_BLEND = new Blend(0.4f, 0.4f, 0.2f);

  /** Dev's score is too rough over small steps for a climb, so each weight tries all of these. */
  private static final List<Float> FACTORS = List.of(0.25f, 0.5f, 2f, 4f);

  /** The weights of a reading's deficit against the expected number of wrong arcs. */
  private static final List<Float> TRUSTS = List.of(1f, 0.5f, 0.25f, 2f);

  /** A parse that is this many wrong arcs behind the best leaves the beam. */
  private static final float MARGIN = 0.75f;

  private static final TemplateFile NO_TEMPLATES = new TemplateFile("none", "");

  private final Run run;
  private final TrainingOptions options;
  private final BeamDisambiguator tagger;
  private final ModelNetwork network;

  NetworkTrainer(Run run, BeamDisambiguator tagger, ModelNetwork network) {
    this.run = run;
    this.options = run.options();
    this.tagger = tagger;
    this.network = network;
  }

  /** Refuses a network of another annotation scheme, before any time is spent. */
  static void check(List<Sentence> train, TrainingOptions options, Network network) {
    List<Word> words = train.stream().flatMap(sentence -> sentence.words().stream()).toList();
    Set<String> relations = Set.copyOf(network.relations());
    long known =
        words.stream()
            .filter(
                word ->
                    network.knowsTag(word.morpheme().upos())
                        && (options.method != Method.JOINT
                            || word.head() == Word.NO_HEAD
                            || relations.contains(word.relation())))
            .count();
    if (known < 0.95 * words.size()) {
      throw new SarigException(
          "%s: the network is of another scheme: it knows the tag and the relation of only %d%% of the training words"
              .formatted(options.network, 100 * known / words.size()));
    }
  }

  Trained<Decoder> train() {
    Blend blend = bestBlend();
    Confidence confidence = confidence(decoder(null, blend, Confidence.UNFITTED));
    List<@Nullable JointParser> parsers =
        options.method == Method.JOINT ? parsers() : Collections.singletonList(null);
    Trained<Decoder> best = null;
    run.listener().begin("Weighing the arcs", parsers.size());
    for (JointParser parser : parsers) {
      Decoder decoder = decoder(parser, blend, confidence);
      Trained<Decoder> trained = new Trained<>(decoder, run.score(decoder));
      if (parser != null) {
        run.listener()
            .message(
                "Parser, trust " + parser.trust() + ": " + trained.describe(JointTrainer.MEASURES));
      }
      best = best == null || trained.merit() > best.merit() ? trained : best;
      run.listener().step();
    }
    if (parsers.get(0) != null) {
      describePruning(decoder(parsers.get(0), blend, confidence));
    }
    return Objects.requireNonNull(best);
  }

  /**
   * Says for how many dev tokens the parser is offered the gold words with their parts of speech.
   */
  private void describePruning(NetworkDecoder decoder) {
    Engine engine = new Engine(run.assemble().apply(decoder), WordList.NONE, 0);
    int tokens = 0;
    int tagged = 0;
    int whole = 0;
    for (int s = 0; s < run.dev().inputs().size(); s++) {
      List<List<List<Morpheme>>> offered =
          decoder.offered(engine.analyzed(run.dev().inputs().get(s)));
      for (int t = 0; t < offered.size(); t++, tokens++) {
        List<Morpheme> gold = run.devAsLearned().get(s).gold().tokens().get(t).morphemes();
        tagged +=
            offered.get(t).stream()
                    .anyMatch(words -> agree(words, gold, word -> word.withFeatures("")))
                ? 1
                : 0;
        whole +=
            offered.get(t).stream().anyMatch(words -> agree(words, gold, word -> word)) ? 1 : 0;
      }
    }
    run.listener()
        .message(
            String.format(
                Locale.ROOT,
                "dev lattices after pruning: the gold words and tags in %.2f%%, with their features in %.2f%%",
                100.0 * tagged / tokens,
                100.0 * whole / tokens));
  }

  private static boolean agree(
      List<Morpheme> typed, List<Morpheme> gold, UnaryOperator<Morpheme> view) {
    return Morpheme.areTaggedAlike(
        ForeignReadings.normalize(typed).stream().map(view).toList(),
        gold.stream().map(view).toList());
  }

  private NetworkDecoder decoder(@Nullable JointParser parser, Blend blend, Confidence confidence) {
    return new NetworkDecoder(new TransitionDecoder(tagger, parser), network, blend, confidence);
  }

  /** Scales each weight in turn, and then all of them, by the factor that helps most. */
  private Blend bestBlend() {
    run.listener().begin("Weighing the network", 4);
    Trained<Blend> best = tried(FIRST_BLEND);
    for (BiFunction<Blend, Float, Blend> scale :
        List.<BiFunction<Blend, Float, Blend>>of(
            (b, by) -> new Blend(by * b.cut(), b.partOfSpeech(), b.features()),
            (b, by) -> new Blend(b.cut(), by * b.partOfSpeech(), b.features()),
            (b, by) -> new Blend(b.cut(), b.partOfSpeech(), by * b.features()),
            (b, by) -> new Blend(by * b.cut(), by * b.partOfSpeech(), by * b.features()))) {
      Blend start = best.result();
      for (float factor : FACTORS) {
        Trained<Blend> next = tried(scale.apply(start, factor));
        best = next.merit() > best.merit() ? next : best;
      }
      run.listener().step();
    }
    run.listener()
        .message(
            String.format(
                Locale.ROOT,
                "Network, weights %.2f, %.2f and %.2f: %s",
                best.result().cut(),
                best.result().partOfSpeech(),
                best.result().features(),
                best.describe(DisambiguatorTrainer.MEASURES)));
    return best.result();
  }

  private Trained<Blend> tried(Blend blend) {
    return new Trained<>(blend, run.score(decoder(null, blend, Confidence.UNFITTED)));
  }

  private Confidence confidence(NetworkDecoder decoder) {
    Engine engine = new Engine(run.assemble().apply(decoder), WordList.NONE, 0);
    List<float[]> signs = new ArrayList<>();
    BitSet right = new BitSet();
    for (int s = 0; s < run.dev().inputs().size(); s++) {
      AnalyzedSentence analyzed = engine.analyzed(run.dev().inputs().get(s));
      ScoredSentence scored = decoder.score(analyzed);
      int[] readings = tagger.choose(scored.coded(), tagger.beam().width());
      int word = signs.size();
      signs.addAll(scored.signs(readings));
      List<Token> chosen = analyzed.with(new Choices(readings, null)).tokens();
      for (int t = 0; t < chosen.size(); t++) {
        List<Morpheme> gold = run.devAsLearned().get(s).gold().tokens().get(t).morphemes();
        for (Morpheme own : ForeignReadings.normalize(chosen.get(t).morphemes())) {
          right.set(word++, gold.stream().anyMatch(own::isTaggedLike));
        }
      }
    }
    return Confidence.fit(signs, right);
  }

  private List<@Nullable JointParser> parsers() {
    List<List<Word>> sound =
        run.train().stream()
            .map(Example::gold)
            .filter(gold -> TreebankCleaner.treeFault(gold) == null)
            .map(Sentence::words)
            .toList();
    List<ProjectiveTree> trees =
        sound.stream()
            .map(Tree::of)
            .map(
                tree ->
                    new ProjectiveTree(
                        tree.heads(), labels(List.of(tree.relations())).toArray(Label[]::new)))
            .toList();
    LabelSet labels =
        LabelSet.learn(
            trees,
            sound.stream()
                .map(words -> words.stream().map(word -> word.morpheme().upos()).toList())
                .toList(),
            labels(network.network().relations()));
    JointScheme scheme =
        new JointScheme(
                new MorphScheme(options.unit, options.padding, NO_TEMPLATES, options.tuning),
                new ArcScheme(ArcSystemKind.ZEAGER, labels, NO_TEMPLATES, options.tuning),
                options.strategy)
            .with(TreeRules.learn(labels, trees, sound));
    FrozenWeights none = new Perceptron(0, 0, 0).average(1);
    Beam beam = new Beam(options.beam, MARGIN, options.tuning);
    float pruning = options.effectivePruning();
    return TRUSTS.stream()
        .limit(pruning > 0 ? TRUSTS.size() : 1)
        .<@Nullable JointParser>map(trust -> new JointParser(scheme, none, beam, pruning, trust))
        .toList();
  }

  private static List<Label> labels(List<String> relations) {
    return relations.stream().map(relation -> new Label(relation, "")).toList();
  }
}
