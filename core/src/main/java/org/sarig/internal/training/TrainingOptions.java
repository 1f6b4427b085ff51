package org.sarig.internal.training;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.heblex.HeblexAnalyzer;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.model.AnalyzerKind;
import org.sarig.internal.model.FixedExpressions;
import org.sarig.internal.model.Method;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.transition.UpdateRule;
import org.sarig.internal.transition.dependency.ArcSystemKind;
import org.sarig.internal.transition.disambiguation.Padding;
import org.sarig.internal.transition.disambiguation.Unit;
import org.sarig.internal.transition.joint.JointParser;
import org.sarig.internal.transition.joint.Strategy;

/** The choices of a training run, each with its default. Set the fields, then pass it on. */
public final class TrainingOptions {
  public Method method = Method.JOINT;
  public long seed = 1;
  public Tuning tuning = Tuning.USUAL;

  /** The folder in which the run saves after each epoch, if any. */
  public @Nullable Path checkpoints;

  /** Whether to go on from what is saved there. */
  public boolean resume;

  public final EarlierOptions earlier = new EarlierOptions();

  /** What the model says of itself, such as its name, language, licence and credits. */
  public final Map<String, String> properties = new LinkedHashMap<>();

  /** Punctuated plain texts, from which the segmenter learns where sentences are likely to end. */
  public List<Path> texts = List.of();

  /** CoNLL-U files that another model has labelled in the treebank's scheme, or folders of them. */
  List<Path> labelled = List.of();

  /** How much of that text each epoch learns from, as a multiple of the treebank's size. */
  public float labelledShare = 2;

  /** The encoding of both kinds of text, or null to detect it. */
  public @Nullable Charset textCharset;

  /** Features that are notes rather than morphology. */
  public Set<String> droppedFeatures = Set.of();

  /**
   * Features that only a part of the treebank marks, to be filled in: names, or names with values.
   */
  public Set<String> completedFeatures = Set.of();

  public AnalyzerKind analyzer = AnalyzerKind.LEARNED;

  /** The analyzer of the kind HEBLEX. */
  public @Nullable HeblexAnalyzer heblex;

  /** Names of bundled lexicons, and files. */
  public List<String> lexicons = List.of();

  /** A network's name on the class path, or its file. See {@link #useNetwork}. */
  @Nullable String network;

  /** Whether a gold reading that a training lattice lacks is added. */
  public boolean infuseTrain;

  /** The same on dev. */
  public boolean infuseDev;

  /**
   * Whether the dictionary analyzer meets unknown words as in the 2016 paper, with no jackknife.
   */
  public boolean openClassTraining;

  Learner learner = Learner.SARIG;

  /** The number of blocks for the analyzer's jackknife; 1 turns it off. */
  public int jackknife = 10;

  public Unit unit = Unit.MORPHEME;
  public Padding padding = Padding.ENDTOKEN;
  public TemplateFile mdTemplates = TemplateFile.bundled("md-", "sarig");
  public int mdBeam = 6;
  public int mdEpochs = 8;

  public ArcSystemKind arcSystem = ArcSystemKind.STANDARD;

  /** Null for those that suit the treebank. */
  public @Nullable TemplateFile depTemplates;

  /** The disambiguator's templates inside the joint parser, where the lattice is pruned. */
  public TemplateFile jointTemplates = TemplateFile.bundled("md-", "joint");

  public Strategy strategy = Strategy.of(Strategy.Kind.ARCGREEDY, 3);

  /** See {@link JointParser#pruning}. */
  public float pruning = 1.5f;

  public int beam = 8;

  /** The beam while the parser learns; 0 for {@link #beam}. A wider one finds harder mistakes. */
  public int trainBeam;

  public int epochs = 18;

  /** The parser learns anew after so many epochs, and all its runs are averaged; 0 for never. */
  public int restart = 6;

  public UpdateRule update = UpdateRule.MAX_VIOLATION;

  /**
   * Whether to stop by the papers' rule: after two drops in a row on dev, with the epoch before.
   */
  public boolean stopAfterTwoDrops;

  /** The most features that the parser keeps, and twice what the disambiguator does. */
  public int maxFeatures = 400_000;

  /** Lets a network score the search, with the arc system and the settings that suit one. */
  public void useNetwork(String nameOrPath) {
    network = nameOrPath;
    arcSystem = ArcSystemKind.ZEAGER;
    tuning =
        tuning
            .with(Setting.CACHED_MARGIN, 2.5f)
            .with(Setting.SECOND_LABEL_MARGIN, 0.6f)
            .with(Setting.NEGLIGIBLE_INPUT, 0.22f)
            .with(Setting.NEGLIGIBLE_STATE, 0.06f);
  }

  /** Lets the analyzer list about half as many readings, which makes every step faster. */
  public void useLeanAnalyzer() {
    tuning =
        tuning
            .with(Setting.LABELLED_ENOUGH, 8)
            .with(Setting.LABELLED_FAMILIAR, 3)
            .with(Setting.GUESSES, 10)
            .with(Setting.GUESSES_BESIDE_LEXICON, 3)
            .with(Setting.PER_LEXICON_ENTRY, 4)
            .with(Setting.MIN_HOST_SHARE, 0.03f)
            .with(Setting.MIN_PRIOR, 0.003f)
            .with(Setting.READINGS, 12);
  }

  /** Adds model-labelled text, with the templates that read its counts. */
  public void useLabelled(List<Path> places, float share) {
    labelled = places;
    labelledShare = share;
    mdTemplates = mdTemplates.plus(TemplateFile.bundled("md-", "labelled"));
  }

  /** Chooses the learner, with the settings that suit it. */
  public void useLearner(Learner chosen) {
    learner = chosen;
    restart = chosen == Learner.PLAIN ? 0 : restart;
    // The plain one spreads its weight over millions of rare features, and needs them all.
    maxFeatures = chosen == Learner.PLAIN ? Integer.MAX_VALUE : maxFeatures;
    tuning = chosen.tune(tuning);
  }

  /** ExtPos follows from the tree, so it is set after the search, and is no part of a reading. */
  Set<String> featuresLeftOut() {
    Set<String> names = new TreeSet<>(droppedFeatures);
    if (method == Method.JOINT || method == Method.MD) {
      names.add(FixedExpressions.FEATURE);
    }
    return names;
  }

  /** A pipeline is a joint parser that is left no choice. */
  float effectivePruning() {
    return strategy.kind() == Strategy.Kind.PIPELINE ? 0 : pruning;
  }

  /** Spells out all that the epochs depend on, besides the data and the lexicon. */
  String fingerprint() {
    return List.of(
            method,
            seed,
            tuning,
            new TreeSet<>(droppedFeatures),
            new TreeSet<>(completedFeatures),
            analyzer,
            heblex == null ? 0 : heblex.checksum(),
            labelledShare,
            infuseTrain,
            infuseDev,
            openClassTraining,
            learner,
            jackknife,
            unit,
            padding,
            mdTemplates.text(),
            mdBeam,
            mdEpochs,
            arcSystem,
            depTemplates == null ? "" : depTemplates.text(),
            jointTemplates.text(),
            strategy,
            pruning,
            beam,
            trainBeam,
            epochs,
            restart,
            update,
            stopAfterTwoDrops,
            maxFeatures)
        .toString();
  }
}
