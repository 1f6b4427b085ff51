package org.sarig.uima;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.uima.internal.TagSetDescriptions;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.TypeNames;

/**
 * Chooses the words and builds the dependency tree in one search, so that each informs the other.
 * It honours the lattices that it finds, and analyzes by itself the tokens that have none.
 */
@ResourceMetaData(name = "Sarig joint parser")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {
      TypeNames.TOKEN,
      TypeNames.SURFACE_FORM,
      TypeNames.TOKEN_FORM,
      TypeNames.PART_OF_SPEECH,
      TypeNames.LEMMA,
      TypeNames.FEATURES,
      TypeNames.DEPENDENCY,
      TypeNames.PROBABILITY,
      TypeNames.TAGSET
    })
public final class SarigJointParser extends DecoderBase {
  /** Whether to write the tree. Without it, syntax still guides the choice of words. */
  public static final String PARAM_WRITE_DEPENDENCY = ComponentParameters.PARAM_WRITE_DEPENDENCY;

  @ConfigurationParameter(name = PARAM_WRITE_DEPENDENCY, defaultValue = "true")
  private boolean writeDependency;

  /** For UIMA, which makes components from their descriptions. */
  public SarigJointParser() {}

  @Override
  Engine createEngine(Model model) {
    return super.createEngine(requireParser(model));
  }

  @Override
  List<TagSetDescriptions.TagSet> tagSets(Model model) {
    List<TagSetDescriptions.TagSet> tagSets = new ArrayList<>(super.tagSets(model));
    if (writeDependency) {
      tagSets.add(TagSetDescriptions.relations(model));
    }
    return tagSets;
  }

  @Override
  void annotate(CasSentence sentence, Engine engine) {
    Sentence parsed = decode(sentence, engine.model(), engine::parse);
    if (writeDependency) {
      sentence.putTree(parsed);
    }
  }
}
