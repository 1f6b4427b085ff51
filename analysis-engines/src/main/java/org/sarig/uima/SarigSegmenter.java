package org.sarig.uima;

import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.sarig.internal.model.Model;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasLimits;
import org.sarig.uima.internal.cas.CasSegmentation;
import org.sarig.uima.internal.cas.TypeNames;

/**
 * Finds sentences and surface tokens, as the model's treebank has them. It adds only what the CAS
 * lacks: it keeps the sentences and tokens that it finds, and tokenizes the text that has none.
 */
@ResourceMetaData(name = "Sarig segmenter")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.TOKEN})
public final class SarigSegmenter extends ModelAnnotatorBase {
  /** Types whose boundaries no sentence crosses. By default paragraphs, headings and other Divs. */
  public static final String PARAM_ZONE_TYPES = "zoneTypes";

  @ConfigurationParameter(name = PARAM_ZONE_TYPES, defaultValue = CasSegmentation.DIV)
  private String[] zoneTypes;

  /** Whether each line of the text is one sentence. */
  public static final String PARAM_SENTENCE_PER_LINE = "sentencePerLine";

  @ConfigurationParameter(name = PARAM_SENTENCE_PER_LINE, defaultValue = "false")
  private boolean sentencePerLine;

  /** Whether to write sentences. */
  public static final String PARAM_WRITE_SENTENCE = ComponentParameters.PARAM_WRITE_SENTENCE;

  @ConfigurationParameter(name = PARAM_WRITE_SENTENCE, defaultValue = "true")
  private boolean writeSentence;

  /** Whether to write tokens. */
  public static final String PARAM_WRITE_TOKEN = ComponentParameters.PARAM_WRITE_TOKEN;

  @ConfigurationParameter(name = PARAM_WRITE_TOKEN, defaultValue = "true")
  private boolean writeToken;

  /** For UIMA, which makes components from their descriptions. */
  public SarigSegmenter() {}

  @Override
  void process(JCas jcas, Model model) {
    CasLimits.check(CasDocument.name(jcas), jcas.getDocumentText().length(), false);
    new CasSegmentation(List.of(zoneTypes), sentencePerLine, writeSentence, writeToken)
        .apply(jcas, model.segmenter());
  }
}
