package org.sarig.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.GivenWords;
import org.sarig.internal.model.Model;
import org.sarig.uima.internal.PartwiseDecoding;
import org.sarig.uima.internal.TagSetDescriptions;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.TypeNames;

/**
 * Builds a dependency tree over words that are already tagged in the model's tag set. It tags the
 * words that have no tag, and warns once if most tags are of another set.
 */
@ResourceMetaData(name = "Sarig dependency parser")
@TypeCapability(
    inputs = {
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.PART_OF_SPEECH,
      TypeNames.LEMMA,
      TypeNames.FEATURES
    },
    outputs = {
      TypeNames.DEPENDENCY,
      TypeNames.PART_OF_SPEECH,
      TypeNames.LEMMA,
      TypeNames.FEATURES,
      TypeNames.TAGSET
    })
public final class SarigDependencyParser extends EngineAnnotatorBase {
  /** The beam's width: narrower is faster and less accurate. 0 stands for the model's default. */
  public static final String PARAM_BEAM_SIZE = DecoderBase.PARAM_BEAM_SIZE;

  @ConfigurationParameter(name = PARAM_BEAM_SIZE, defaultValue = "0")
  private int beamSize;

  /** Whether to log the relations when a model is loaded. */
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, defaultValue = "false")
  private boolean printTagSet;

  private final IdentityHashMap<Model, GivenWords> parsers = new IdentityHashMap<>();

  /** For UIMA, which makes components from their descriptions. */
  public SarigDependencyParser() {}

  @Override
  Engine createEngine(Model model) {
    return Engine.shared(requireParser(model), List.of(), null, beamSize);
  }

  @Override
  boolean printsTagSets() {
    return printTagSet;
  }

  @Override
  List<TagSetDescriptions.TagSet> tagSets(Model model) {
    return List.of(TagSetDescriptions.relations(model));
  }

  @Override
  void configure() {
    super.configure();
    checkBeamSize(beamSize);
    parsers.clear();
  }

  @Override
  void process(JCas jcas, Model model) {
    var words = jcas.getAnnotationIndex(Token.class);
    if (!words.isEmpty() && words.stream().allMatch(word -> word.getPos() == null)) {
      throw new SarigException(
          CasDocument.name(jcas)
              + " has no parts of speech: run SarigDisambiguator first, or use SarigJointParser");
    }
    super.process(jcas, model);
    parsers.values().forEach(GivenWords::checkTags);
  }

  @Override
  void annotate(CasSentence sentence, Engine engine) {
    GivenWords parser =
        parsers.computeIfAbsent(
            engine.model(), unused -> new GivenWords(engine, getLogger()::warn));
    Sentence parsed = PartwiseDecoding.decode(sentence.read(false, true), parser::parse);
    sentence.putMissingTags(parsed);
    sentence.putTree(parsed);
  }
}
