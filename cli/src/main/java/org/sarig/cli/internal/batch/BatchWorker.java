package org.sarig.cli.internal.batch;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.UIMAFramework;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_component.JCasAnnotator_ImplBase;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.SentenceWriter;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.Models;
import org.sarig.uima.SarigConstituencyParser;
import org.sarig.uima.SarigDisambiguator;
import org.sarig.uima.SarigJointParser;
import org.sarig.uima.SarigMorphAnalyzer;
import org.sarig.uima.SarigSegmenter;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasMarks;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.EmptyCas;
import org.sarig.uima.io.internal.Xmi;

/**
 * Runs Sarig's annotators on a document and writes the result. The engine makes one for each of its
 * threads. No failure gets past it: the engine would print a stack trace for an exception, and lose
 * the thread to an error.
 */
public final class BatchWorker extends JCasAnnotator_ImplBase {
  private final List<AnalysisEngine> stages = new ArrayList<>();
  private @Nullable String language;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    BatchSettings settings = BatchJob.of(context).settings;
    Model model = Models.load(settings.model());
    language = model.properties().get("language");
    Map<String, Object> parameters = new LinkedHashMap<>();
    parameters.put(SarigSegmenter.PARAM_MODEL_LOCATION, settings.model());
    parameters.put(SarigSegmenter.PARAM_SENTENCE_PER_LINE, settings.from() == InputFormat.LINES);
    addStage(SarigSegmenter.class, parameters);
    parameters.remove(SarigSegmenter.PARAM_SENTENCE_PER_LINE);
    parameters.put(
        SarigMorphAnalyzer.PARAM_LEXICON_LOCATIONS,
        settings.lexicons().stream().map(Path::toString).toArray(String[]::new));
    if (settings.encoding() != null) {
      parameters.put(SarigMorphAnalyzer.PARAM_LEXICON_ENCODING, settings.encoding().name());
    }
    if (settings.needsLattices()) {
      addStage(SarigMorphAnalyzer.class, parameters);
    }
    parameters.put(SarigJointParser.PARAM_BEAM_SIZE, settings.beam());
    parameters.put(SarigJointParser.PARAM_WRITE_PROBABILITY, settings.probabilities());
    addStage(
        switch (model.decoder().syntax()) {
          case DEPENDENCIES -> SarigJointParser.class;
          case PHRASES -> SarigConstituencyParser.class;
          case NONE -> SarigDisambiguator.class;
        },
        parameters);
  }

  private void addStage(Class<? extends AnalysisComponent> type, Map<String, Object> parameters)
      throws ResourceInitializationException {
    AnalysisEngineDescription description = createEngineDescription(type, EmptyCas.typeSystem());
    parameters.forEach(
        description.getMetaData().getConfigurationParameterSettings()::setParameterValue);
    stages.add(UIMAFramework.produceAnalysisEngine(description));
  }

  @Override
  public void process(JCas jcas) {
    BatchJob job = BatchJob.of(getContext());
    Document document = job.document(jcas.getCas());
    if (document == null) {
      return;
    }
    try {
      String own = jcas.getDocumentLanguage();
      if (language != null && (own == null || own.equals(CAS.DEFAULT_LANGUAGE_NAME))) {
        jcas.setDocumentLanguage(language);
      }
      for (AnalysisEngine stage : stages) {
        stage.process(jcas);
      }
      job.output.write(document, out -> write(jcas, job, out));
      job.succeed(jcas.getAnnotationIndex(Token.class).size());
    } catch (AnalysisEngineProcessException
        | RuntimeException
        | OutOfMemoryError
        | StackOverflowError e) {
      job.fail(document, e);
    } finally {
      job.end(jcas.getCas());
    }
  }

  private static void write(JCas jcas, BatchJob job, Writer out) throws IOException {
    OutputFormat format = job.settings.to();
    if (format == null) {
      Xmi.write(jcas.getCas(), job.origin(jcas.getCas()), out);
      return;
    }
    SentenceWriter writer = format.open(out);
    List<CasSentence> sentences = new CasDocument(jcas, job.settings.probabilities()).sentences();
    CasMarks marks = new CasMarks(jcas, CasDocument.id(jcas), sentences, job.settings.marks());
    for (CasSentence sentence : sentences) {
      writer.write(marks.mark(sentence.read(format.showsLattices(), true)));
    }
    writer.finish();
  }

  @Override
  public void destroy() {
    stages.forEach(AnalysisEngine::destroy);
    super.destroy();
  }
}
