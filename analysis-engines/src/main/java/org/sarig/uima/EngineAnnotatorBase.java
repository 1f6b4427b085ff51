package org.sarig.uima;

import java.util.IdentityHashMap;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.sarig.SarigException;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.internal.transition.Beam;
import org.sarig.uima.internal.TagSetDescriptions;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasSentence;

/** Passes each sentence of a document through the engine of its model. */
abstract class EngineAnnotatorBase extends ModelAnnotatorBase {
  private final IdentityHashMap<Model, Engine> engines = new IdentityHashMap<>();

  /** Reads a sentence, and puts back what the engine adds to it. */
  abstract void annotate(CasSentence sentence, Engine engine);

  abstract Engine createEngine(Model model);

  /** Returns the tag sets of what the annotator writes. */
  List<TagSetDescriptions.TagSet> tagSets(Model model) {
    return List.of();
  }

  boolean printsTagSets() {
    return false;
  }

  static void checkBeamSize(int beamSize) {
    if (beamSize < 0 || beamSize > Beam.MAX_WIDTH) {
      throw new SarigException(
          "beamSize must be from 1 to "
              + Beam.MAX_WIDTH
              + ", or 0 for the model's own, not "
              + beamSize);
    }
  }

  static Model requireParser(Model model) {
    return model.requiring(Decoder.Syntax.DEPENDENCIES, "use it with SarigDisambiguator");
  }

  @Override
  void configure() {
    engines.clear();
  }

  @Override
  void prepare(Model model) {
    engines.computeIfAbsent(model, this::createEngine);
    if (printsTagSets()) {
      tagSets(model).forEach(set -> getLogger().info("Tags of {}: {}", set.layer(), set.tags()));
    }
  }

  @Override
  void process(JCas jcas, Model model) {
    Engine engine = engines.computeIfAbsent(model, this::createEngine);
    CasDocument document = new CasDocument(jcas);
    for (CasSentence sentence : document.requireSentences()) {
      try {
        annotate(sentence, engine);
      } catch (SarigException e) {
        throw new SarigException(
            "%s: the sentence at offset %s: %s"
                .formatted(CasDocument.name(jcas), sentence.span().begin(), e.getMessage()),
            e);
      }
    }
    document.commit();
    for (TagSetDescriptions.TagSet tagSet : tagSets(model)) {
      TagSetDescriptions.describe(jcas, tagSet, model, choice(), getClass().getName());
    }
  }
}
