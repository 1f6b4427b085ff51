package org.sarig.internal.training;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.dependency.ArcScheme;
import org.sarig.internal.disambiguation.BeamDisambiguator;
import org.sarig.internal.disambiguation.MorphScheme;
import org.sarig.internal.joint.JointParser;
import org.sarig.internal.lexicon.CompiledLexicon;
import org.sarig.internal.lexicon.Lexicon;
import org.sarig.internal.lexicon.Lexicons;
import org.sarig.internal.model.Decoders;
import org.sarig.internal.model.Method;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.TagSets;
import org.sarig.internal.text.Segmenter;
import org.sarig.internal.text.Span;
import org.sarig.internal.text.TokenizedText;

/** Makes a model from a treebank. The same data, options and seed give the same bytes. */
public final class Trainer {
  private Trainer() {}

  public static Model train(
      List<Sentence> train,
      List<Sentence> dev,
      TrainingOptions options,
      TrainingListener listener) {
    check(train, dev, options);
    EarlierTrainer.check(train, options, listener);
    TreebankCleaner.reportFaults(train, options.method == Method.JOINT, listener);
    String lexiconName = options.lexicon;
    CompiledLexicon lexicon = lexiconName == null ? null : Lexicons.load(lexiconName);
    Lexicon words = lexicon == null ? Lexicon.NONE : lexicon;
    List<Sentence> prepared = EarlierTrainer.prepare(train, words, options);
    List<Sentence> clean =
        TreebankCleaner.regularizeXpos(
            TreebankCleaner.normalize(prepared, options.droppedFeatures));
    if (!options.completedFeatures.isEmpty()) {
      clean = TreebankCleaner.map(clean, FeatureCompletion.learn(clean, options.completedFeatures));
    }
    TrainingData data =
        TrainingData.analyze(
            // A varied sentence would no longer fit its phrases.
            options.method == Method.PCFG ? clean : Variations.apply(clean, options.seed),
            TreebankCleaner.normalize(
                EarlierTrainer.prepare(dev, words, options), options.droppedFeatures),
            words,
            options,
            listener);
    listener.message(data.describeCoverage());
    Trained<Decoders> trained =
        switch (options.method) {
          case JOINT, MD -> transitionBased(data, options, listener);
          case CRF, HMM, PCFG -> EarlierTrainer.train(data, options, listener);
        };
    listener.message("Dev scores: " + describe(options, trained).get("dev"));
    boolean bundled = lexiconName != null && Lexicons.isBundled(lexiconName);
    Map<String, String> properties = describe(options, trained);
    properties.put(
        Model.LEXICON, lexiconName == null ? Model.NONE : bundled ? lexiconName : Model.EMBEDDED);
    return new Model(
        properties,
        TagSets.of(clean),
        Segmenter.learn(train.stream().map(Trainer::tokenized).toList()),
        data.analyzer(),
        lexicon == null || bundled ? null : lexicon.toBytes(),
        trained.result());
  }

  /** Finds at the start what would otherwise end the run minutes later. */
  private static void check(List<Sentence> train, List<Sentence> dev, TrainingOptions options) {
    if (train.isEmpty() || dev.isEmpty()) {
      throw new SarigException(
          "the " + (train.isEmpty() ? "training" : "dev") + " data has no sentences");
    }
    if (options.method == Method.JOINT
        && train.stream().allMatch(s -> TreebankCleaner.treeFault(s) != null)) {
      throw new SarigException(
          "the training data has no sentence with a whole tree; --method md trains a tagger alone");
    }
    MorphScheme.compile(options.mdTemplates);
    MorphScheme.compile(options.jointTemplates);
    ArcScheme.compile(options.depTemplates);
  }

  private static Trained<Decoders> transitionBased(
      TrainingData data, TrainingOptions options, TrainingListener listener) {
    DisambiguatorTrainer first = new DisambiguatorTrainer(data, options, listener);
    Trained<BeamDisambiguator> tagger = first.train();
    if (options.method == Method.MD) {
      return new Trained<>(new Decoders(Method.MD, tagger.result(), null), tagger.scores());
    }
    float pruning = options.effectivePruning();
    Trained<JointParser> parser =
        new JointTrainer(data, options, listener)
            .train(
                first.coder(),
                first.pruneTraining(pruning),
                first.pruneDev(tagger.result(), pruning));
    return new Trained<>(
        new Decoders(Method.JOINT, tagger.result(), parser.result()), parser.scores());
  }

  private static TokenizedText tokenized(Sentence sentence) {
    return new TokenizedText(
        sentence.text(),
        sentence.tokens().stream().map(token -> new Span(token.begin(), token.end())).toList());
  }

  private static Map<String, String> describe(TrainingOptions options, Trained<Decoders> trained) {
    Map<String, String> properties = new LinkedHashMap<>(options.properties);
    properties.put("method", options.method.toString());
    properties.put("analyzer", lower(options.analyzer) + (options.infuse ? ", infused" : ""));
    Decoders decoders = trained.result();
    if (decoders.disambiguator() instanceof BeamDisambiguator disambiguator) {
      properties.put(
          "disambiguator", lower(options.unit) + "-based, padding " + lower(options.padding));
      properties.put(
          "beam", "" + (decoders.parser() == null ? disambiguator.beam().width() : options.beam));
      properties.put("update", lower(options.update));
    }
    if (decoders.parser() != null) {
      properties.put("arc-system", lower(options.arcSystem));
      properties.put("strategy", options.strategy.toString());
    }
    properties.put("seed", "" + options.seed);
    properties.put(
        "dev",
        trained.describe(
            decoders.parser() == null ? DisambiguatorTrainer.MEASURES : JointTrainer.ALL_MEASURES));
    EarlierTrainer.describe(properties, options, trained);
    return properties;
  }

  private static String lower(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
