package org.sarig.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.uima.internal.PartwiseDecoding;
import org.sarig.uima.internal.TagSetDescriptions;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.Layer;
import org.sarig.uima.internal.cas.PosTypes;

/** An annotator that chooses among the readings of tokens and writes the words. */
public abstract class DecoderBase extends AnalyzingAnnotatorBase {
  /** The beam's width: narrower is faster and less accurate. 0 stands for the model's default. */
  public static final String PARAM_BEAM_SIZE = "beamSize";

  @ConfigurationParameter(name = PARAM_BEAM_SIZE, defaultValue = "0")
  private int beamSize;

  /** Whether to write parts of speech. */
  public static final String PARAM_WRITE_POS = ComponentParameters.PARAM_WRITE_POS;

  @ConfigurationParameter(name = PARAM_WRITE_POS, defaultValue = "true")
  private boolean writePos;

  /** Whether to write lemmas. */
  public static final String PARAM_WRITE_LEMMA = ComponentParameters.PARAM_WRITE_LEMMA;

  @ConfigurationParameter(name = PARAM_WRITE_LEMMA, defaultValue = "true")
  private boolean writeLemma;

  /** Whether to write morphological features. */
  public static final String PARAM_WRITE_MORPH = ComponentParameters.PARAM_WRITE_MORPH;

  @ConfigurationParameter(name = PARAM_WRITE_MORPH, defaultValue = "true")
  private boolean writeMorph;

  /**
   * Whether the coarse value of a part of speech is a tag of Universal Dependencies even if the
   * model is spmrl. The model's own tag is then only in PosValue.
   */
  public static final String PARAM_UNIVERSAL_POS = "universalPOS";

  @ConfigurationParameter(name = PARAM_UNIVERSAL_POS, defaultValue = "false")
  private boolean universalPos;

  /** Whether a model with a network gives each word a probability. A CRF always does. */
  public static final String PARAM_WRITE_PROBABILITY = "writeProbability";

  @ConfigurationParameter(name = PARAM_WRITE_PROBABILITY, defaultValue = "true")
  private boolean writeProbability;

  /** Whether to log the tag sets when a model is loaded. */
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, defaultValue = "false")
  private boolean printTagSet;

  private final Set<Layer> layers = EnumSet.noneOf(Layer.class);

  DecoderBase() {}

  @Override
  void configure() {
    super.configure();
    checkBeamSize(beamSize);
    layers.clear();
    if (writePos) {
      layers.add(Layer.PART_OF_SPEECH);
    }
    if (writeLemma) {
      layers.add(Layer.LEMMA);
    }
    if (writeMorph) {
      layers.add(Layer.FEATURES);
    }
  }

  @Override
  Engine createEngine(Model model) {
    Engine engine = createEngine(model, beamSize);
    return writeProbability ? engine.withProbabilities() : engine;
  }

  @Override
  boolean printsTagSets() {
    return printTagSet;
  }

  @Override
  List<TagSetDescriptions.TagSet> tagSets(Model model) {
    List<TagSetDescriptions.TagSet> tagSets = new ArrayList<>();
    if (writePos) {
      tagSets.add(TagSetDescriptions.partsOfSpeech(model));
    }
    if (writeMorph) {
      tagSets.add(TagSetDescriptions.features(model));
    }
    return tagSets;
  }

  /** Decodes a sentence's tokens and lattices, writes its words, and returns the result. */
  Sentence decode(CasSentence sentence, Model model, UnaryOperator<Sentence> decoder) {

    Sentence decoded = PartwiseDecoding.decode(sentence.read(true, false), decoder);
    sentence.putWords(
        universalPos ? decoded.mapWords(DecoderBase::withUniversalTag) : decoded,
        layers,
        model.decoder().hasNetwork());
    return decoded;
  }

  private static Word withUniversalTag(Word word) {
    Morpheme own = word.morpheme();
    String universal = PosTypes.universal(own.upos());
    String fine = own.xpos().isEmpty() && !universal.equals(own.upos()) ? own.upos() : own.xpos();
    return word.withMorpheme(
        new Morpheme(own.form(), own.lemma(), universal, fine, own.features()));
  }
}
