package org.sarig.internal.training;

import java.util.List;
import java.util.Map;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.earlier.crf.CrfTrainer;
import org.sarig.internal.earlier.hmm.Channel;
import org.sarig.internal.earlier.pcfg.HspellMarks;
import org.sarig.internal.earlier.pcfg.PhraseParser;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Method;
import org.sarig.internal.model.PhraseDecoder;
import org.sarig.internal.model.TaggingDecoder;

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

  static Trained<Decoder> train(Run run) {
    Decoder decoder = learn(run.train(), run.options(), run.listener());
    Map<String, Double> scores =
        decoder.syntax() == Decoder.Syntax.PHRASES
            ? run.dev().scorePhrases(run.assemble().apply(decoder), MAX_DEV_WORDS, run.listener())
            : run.score(decoder);
    Trained<Decoder> trained = new Trained<>(decoder, scores);
    run.listener().message("dev: " + describeScores(trained));
    return trained;
  }

  private static Decoder learn(
      List<Example> examples, TrainingOptions options, TrainingListener listener) {
    EarlierOptions own = options.earlier;
    if (options.method == Method.CRF) {
      CrfTrainer.Progress progress =
          (factor, iterations) -> {
            listener.begin("Training " + factor, iterations);
            return listener::step;
          };
      return new TaggingDecoder(
          Method.CRF,
          new CrfTrainer(own.crf, own.channel, progress).train(examples, options.tuning));
    }
    Channel channel = Channel.learn(own.channel, examples);
    return options.method == Method.PCFG
        ? new PhraseDecoder(PhraseParser.learn(examples, channel, own.pcfg, options.tuning))
        : new TaggingDecoder(Method.HMM, own.baseline.learn(examples, channel, options.tuning));
  }

  /** Adds what a model of these methods says of itself. */
  static void describe(
      Map<String, String> properties, TrainingOptions options, Trained<Decoder> trained) {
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

  private static String describeScores(Trained<Decoder> trained) {
    return trained.result().method() == Method.PCFG
        ? trained.describe(List.copyOf(trained.scores().keySet()))
            + " (sentences of up to %d words)".formatted(MAX_DEV_WORDS)
        : trained.describe(TAGGER_MEASURES);
  }
}
