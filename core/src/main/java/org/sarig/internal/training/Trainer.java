package org.sarig.internal.training;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.LabelledHosts;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.FixedExpressions;
import org.sarig.internal.model.Method;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.ModelLexicon;
import org.sarig.internal.model.ModelNetwork;
import org.sarig.internal.model.NetworkDecoder;
import org.sarig.internal.model.TagSets;
import org.sarig.internal.model.TransitionDecoder;
import org.sarig.internal.text.Segmenter;
import org.sarig.internal.transition.dependency.ArcScheme;
import org.sarig.internal.transition.disambiguation.BeamDisambiguator;
import org.sarig.internal.transition.disambiguation.MorphScheme;
import org.sarig.internal.transition.joint.JointParser;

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
    ModelLexicon lexicon = ModelLexicon.load(options.lexicons);
    Segmenter segmenter = SegmenterTrainer.train(train, options, listener);
    ModelNetwork network = options.network == null ? null : ModelNetwork.load(options.network);
    if (network != null) {
      NetworkTrainer.check(train, options, network.network());
    }

    List<Sentence> prepared = EarlierTrainer.prepare(train, lexicon, options);
    List<Sentence> clean =
        TreebankCleaner.regularizeXpos(
            TreebankRepairs.apply(TreebankCleaner.normalize(prepared, options.featuresLeftOut())));
    if (!options.completedFeatures.isEmpty()) {
      clean = TreebankCleaner.map(clean, FeatureCompletion.learn(clean, options.completedFeatures));
    }
    if (!options.droppedFeatures.contains(FixedExpressions.FEATURE)
        && FixedExpressions.areMarkedIn(train)) {
      options.tuning = options.tuning.with(Setting.EXTERNAL_TAGS, 1);
    }
    LabelledText text = LabelledText.read(clean, options, listener);
    Checkpoints checkpoints = Checkpoints.open(options, train, dev, lexicon, text, listener);
    TrainingData data =
        TrainingData.analyze(
            // A varied sentence would no longer fit its phrases.
            options.method == Method.PCFG ? clean : Variations.apply(clean, options.seed),
            TreebankCleaner.normalize(
                EarlierTrainer.prepare(dev, lexicon, options), options.featuresLeftOut()),
            lexicon,
            text.isEmpty() ? LabelledHosts.NONE : LabelledHosts.learn(clean, text.tokens()),
            options,
            listener);
    listener.message(data.describeCoverage());
    TagSets tags = TagSets.of(clean);
    Run run =
        new Run(
            options,
            listener,
            data.train(),
            LabelledLessons.of(text, clean, data.analyzer(), options),
            data.dev(),
            new DevSet(dev, options.infuseDev ? data.dev() : null),
            decoder ->
                new Model(
                    Map.of(), options.tuning, tags, segmenter, data.analyzer(), lexicon, decoder),
            checkpoints);
    Trained<Decoder> trained =
        switch (options.method) {
          case JOINT, MD -> transitionBased(run, network);
          case CRF, HMM, PCFG -> EarlierTrainer.train(run);
        };
    Map<String, String> properties = describe(options, trained);
    properties.put(ModelLexicon.PROPERTY, lexicon.names());
    if (!text.isEmpty()) {
      properties.put("labelled text", text.size() + " model-labelled tokens");
    }
    listener.message("Dev scores: " + properties.get("dev"));
    listener.message(SegmenterTrainer.describe(segmenter, dev));
    return run.assemble().apply(trained.result()).withProperties(properties);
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
    if (options.depTemplates != null) {
      ArcScheme.compile(options.depTemplates);
    }
  }

  private static Trained<Decoder> transitionBased(Run run, @Nullable ModelNetwork network) {
    DisambiguatorTrainer first = new DisambiguatorTrainer(run);
    Trained<BeamDisambiguator> tagger = first.train();
    if (network != null) {
      return new NetworkTrainer(run, tagger.result(), network).train();
    }
    if (run.options().method == Method.MD) {
      return new Trained<>(new TransitionDecoder(tagger.result(), null), tagger.scores());
    }
    Trained<JointParser> parser =
        new JointTrainer(run, tagger.result())
            .train(first.pruneTraining(run.options().effectivePruning()));
    return new Trained<>(new TransitionDecoder(tagger.result(), parser.result()), parser.scores());
  }

  private static Map<String, String> describe(TrainingOptions options, Trained<Decoder> trained) {
    Map<String, String> properties = new LinkedHashMap<>(options.properties);
    properties.put("method", options.method.toString());
    properties.put("analyzer", lower(options.analyzer) + infusion(options));
    boolean joint = options.method == Method.JOINT;
    if (joint || options.method == Method.MD) {
      properties.put(
          "disambiguator", lower(options.unit) + "-based, padding " + lower(options.padding));
      properties.put("beam", "" + (joint ? options.beam : options.mdBeam));
      properties.put("update", lower(options.update));
      properties.put("learner", lower(options.learner));
    }
    if (joint) {
      properties.put("arc-system", lower(options.arcSystem));
      properties.put("strategy", options.strategy.toString());
    }
    if (trained.result() instanceof NetworkDecoder decoder) {
      properties.put("scorer", "network");
      properties.putAll(decoder.network().network().about());
    }
    properties.put("seed", "" + options.seed);
    properties.put(
        "dev", trained.describe(joint ? JointTrainer.ALL_MEASURES : DisambiguatorTrainer.MEASURES));
    EarlierTrainer.describe(properties, options, trained);
    return properties;
  }

  private static String infusion(TrainingOptions options) {
    if (options.infuseTrain == options.infuseDev) {
      return options.infuseTrain ? ", infused" : "";
    }
    return options.infuseTrain ? ", infused in training" : ", infused on dev";
  }

  private static String lower(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
