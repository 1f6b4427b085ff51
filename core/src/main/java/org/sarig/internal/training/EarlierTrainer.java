package org.sarig.internal.training;

import java.util.List;
import java.util.Map;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.Example;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.crf.CrfTrainer;
import org.sarig.internal.disambiguation.Disambiguator;
import org.sarig.internal.evaluation.Parseval;
import org.sarig.internal.hmm.Channel;
import org.sarig.internal.lexicon.Lexicon;
import org.sarig.internal.model.Decoders;
import org.sarig.internal.model.Method;
import org.sarig.internal.pcfg.HspellMarks;
import org.sarig.internal.pcfg.PhraseParser;

/** Trains the systems that came before the transition-based ones: the CRF, the HMM and the PCFG. */
final class EarlierTrainer {
  private static final List<String> TAGGER_MEASURES =
      List.of("MD-POS", "MD-Full", "Token-Tags", "Token-Seg", "Token-Lemmas");

  /** Dev sentences are parsed up to this many words, as in Tsarfaty 2006. */
  private static final int MAX_DEV_WORDS = 20;

  private EarlierTrainer() {}

  /** Finds at the start what would otherwise end the run later. */
  static void check(List<Sentence> train, TrainingOptions options, TrainingListener listener) {
    if (options.method == Method.CRF) {
      CrfTrainer.check(options.earlier.crf);
    } else if (options.method == Method.PCFG) {
      long treeless = train.stream().filter(sentence -> PhraseTree.of(sentence).isEmpty()).count();
      if (treeless == train.size()) {
        throw new SarigException(
            "the training data has no phrase-structure trees over its words:"
                + " put them in a .ptb file of the same name");
      }
      if (treeless > 0) {
        listener.message(
            "%d of %d sentences have no tree over their words: only their morphology is used"
                .formatted(treeless, train.size()));
      }
    }
  }

  /** Adds to gold sentences what the grammar's tag set needs. */
  static List<Sentence> prepare(List<Sentence> gold, Lexicon lexicon, TrainingOptions options) {
    HspellMarks marks = new HspellMarks(lexicon, options.earlier.pcfg.tagSet());
    return options.method == Method.PCFG ? gold.stream().map(marks::mark).toList() : gold;
  }

  static Trained<Decoders> train(
      TrainingData data, TrainingOptions options, TrainingListener listener) {
    Disambiguator model = learn(data.train(), options.method, options.earlier, listener);
    Map<String, Double> scores =
        model instanceof PhraseParser parser
            ? parseval(data.dev(), parser, listener)
            : data.evaluate(index -> tag(data.dev().get(index), model));
    Trained<Decoders> trained = new Trained<>(new Decoders(options.method, model, null), scores);
    listener.message("dev: " + describeScores(trained));
    return trained;
  }

  private static Disambiguator learn(
      List<Example> examples, Method method, EarlierOptions options, TrainingListener listener) {
    if (method == Method.CRF) {
      CrfTrainer.Progress progress =
          (factor, iterations) -> {
            listener.begin("Training " + factor, iterations);
            return listener::step;
          };
      return new CrfTrainer(options.crf, options.channel, progress).train(examples);
    }
    Channel channel = Channel.learn(options.channel, examples);
    return method == Method.PCFG
        ? PhraseParser.learn(examples, channel, options.pcfg)
        : options.baseline.learn(examples, channel);
  }

  private static Sentence tag(Example example, Disambiguator model) {
    return TrainingData.choose(example, model.choose(example.lattices()).readings());
  }

  private static Map<String, Double> parseval(
      List<Example> dev, PhraseParser parser, TrainingListener listener) {
    Parseval parseval = new Parseval();
    listener.begin("Parsing dev", dev.size());
    for (Example example : dev) {
      Sentence gold = example.gold();
      if (Parseval.length(gold) <= MAX_DEV_WORDS && PhraseTree.of(gold).isPresent()) {
        PhraseTree found = PhraseTree.orEmpty(parser.addTree(tag(example, parser)));
        parseval.add(PhraseTree.orEmpty(gold), found);
      }
      listener.step();
    }
    return parseval.scores();
  }

  /** Adds what a model of these methods says of itself. */
  static void describe(
      Map<String, String> properties, TrainingOptions options, Trained<Decoders> trained) {
    EarlierOptions own = options.earlier;
    switch (options.method) {
      case CRF -> {
        properties.put("crf-templates", own.crf.templates());
        properties.put("variance", "" + own.crf.variance());
      }
      case HMM -> properties.put("baseline", own.baseline.toString());
      case PCFG -> {
        properties.put("integration", own.pcfg.integration().toString());
        properties.put("tag-set", own.pcfg.tagSet().toString());
      }
      default -> {
        return;
      }
    }
    properties.put("channel", own.channel.toString());
    properties.put("dev", describeScores(trained));
  }

  private static String describeScores(Trained<Decoders> trained) {
    return trained.result().method() == Method.PCFG
        ? trained.describe(List.copyOf(trained.scores().keySet()))
            + " (sentences of up to %d words)".formatted(MAX_DEV_WORDS)
        : trained.describe(TAGGER_MEASURES);
  }
}
