package org.sarig.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.heblex.BguFiles;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.uima.internal.Locations;
import org.sarig.uima.internal.PartwiseDecoding;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasLimits;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.TypeNames;

/** Lists the readings of each surface token as a lattice. A token that has one keeps it. */
@ResourceMetaData(name = "Sarig morphological analyzer")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = TypeNames.LATTICE)
public final class SarigMorphAnalyzer extends AnalyzingAnnotatorBase {
  /**
   * A folder with the two files of the BGU lexicon. The lattices are then those of HEBLEX, in the
   * SPMRL scheme, in place of the model's own.
   */
  public static final String PARAM_HEBLEX_LOCATION = "heblexLocation";

  @ConfigurationParameter(name = PARAM_HEBLEX_LOCATION, mandatory = false)
  private @Nullable String heblexLocation;

  private @Nullable Analyzer heblex;

  /** For UIMA, which makes components from their descriptions. */
  public SarigMorphAnalyzer() {}

  @Override
  void configure() {
    super.configure();
    heblex = heblexLocation == null ? null : BguFiles.load(Locations.folder(heblexLocation));
  }

  @Override
  Engine createEngine(Model model) {
    return createEngine(heblex == null ? model : model.withAnalyzer(heblex), 0);
  }

  @Override
  void process(JCas jcas, Model model) {
    CasLimits.check(CasDocument.name(jcas), jcas.getDocumentText().length(), true);
    super.process(jcas, model);
  }

  @Override
  void annotate(CasSentence sentence, Engine engine) {
    sentence.putLattices(PartwiseDecoding.decode(sentence.read(false, false), engine::analyze));
  }
}
