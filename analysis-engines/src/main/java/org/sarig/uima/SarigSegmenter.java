package org.sarig.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.sarig.SarigException;
import org.sarig.internal.model.Model;
import org.sarig.internal.text.Segmenter;
import org.sarig.internal.text.Span;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasLimits;
import org.sarig.uima.internal.cas.TypeNames;

/**
 * Finds sentences and surface tokens, as the model's treebank has them. It adds only what the CAS
 * lacks: given sentences, it tokenizes each; given tokens, it leaves them as they are.
 */
@ResourceMetaData(name = "Sarig segmenter")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.TOKEN})
public final class SarigSegmenter extends ModelAnnotatorBase {
  /** Types whose boundaries no sentence crosses. By default paragraphs, headings and other Divs. */
  public static final String PARAM_ZONE_TYPES = "zoneTypes";

  @ConfigurationParameter(
      name = PARAM_ZONE_TYPES,
      defaultValue = "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div")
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
    String text = jcas.getDocumentText();
    CasLimits.check(CasDocument.name(jcas), text.length(), false);
    List<Span> given = new ArrayList<>();
    for (Sentence sentence : jcas.getAnnotationIndex(Sentence.class)) {
      int begin = given.isEmpty() ? 0 : given.get(given.size() - 1).end();
      int end = Math.min(text.length(), sentence.getEnd());
      if (Math.max(begin, sentence.getBegin()) < end) {
        given.add(new Span(Math.max(begin, sentence.getBegin()), end));
      }
    }
    boolean addSentences = writeSentence && given.isEmpty();
    boolean addTokens = writeToken && jcas.getAnnotationIndex(Token.class).isEmpty();
    if (!addSentences && !addTokens) {
      return;
    }
    Segmenter segmenter = model.segmenter();
    for (Span zone : given.isEmpty() ? zones(jcas) : given) {
      boolean oneSentence = sentencePerLine || !given.isEmpty();
      for (List<Span> tokens :
          oneSentence ? segmenter.segmentLine(zone.of(text)) : segmenter.segment(zone.of(text))) {
        int shift = zone.begin();
        if (addSentences) {
          int end = tokens.get(tokens.size() - 1).end();
          new Sentence(jcas, shift + tokens.get(0).begin(), shift + end).addToIndexes();
        }
        for (Span token : addTokens ? tokens : List.<Span>of()) {
          new Token(jcas, shift + token.begin(), shift + token.end()).addToIndexes();
        }
      }
    }
  }

  private List<Span> zones(JCas jcas) {
    String text = jcas.getDocumentText();
    SortedSet<Integer> cuts = new TreeSet<>();
    for (String name : zoneTypes) {
      Type type = jcas.getTypeSystem().getType(name);
      if (type == null) {
        throw new SarigException("zoneTypes: the type system has no type " + name);
      }
      for (AnnotationFS zone : jcas.getCas().getAnnotationIndex(type)) {
        cuts.add(zone.getBegin());
        cuts.add(zone.getEnd());
      }
    }
    for (int i = 0; sentencePerLine && i < text.length(); i++) {
      if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
        cuts.add(i);
      }
    }
    List<Span> zones = new ArrayList<>();
    int begin = 0;
    for (int cut : cuts.subSet(0, text.length())) {
      zones.add(new Span(begin, cut));
      begin = cut;
    }
    zones.add(new Span(begin, text.length()));
    return zones;
  }
}
