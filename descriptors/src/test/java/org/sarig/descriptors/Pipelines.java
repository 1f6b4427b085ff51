package org.sarig.descriptors;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.jcas.JCas;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Models;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.EmptyCas;

/** What the tests of composition share. They run the default model. */
final class Pipelines {
  static final String TEXT = "הילדים שיחקו בגינה, והמורה קראה ספר.\n\nבבית שלנו אין טלוויזיה.";

  private Pipelines() {}

  static JCas document(String text) {
    JCas jcas = EmptyCas.create();
    DocumentMetaData.create(jcas).setDocumentId("test");
    jcas.setDocumentText(text);
    jcas.setDocumentLanguage("he");
    return jcas;
  }

  static AnalysisEngine engine(Class<? extends AnalysisComponent> type, Object... parameters)
      throws UIMAException {
    return createEngine(type, EmptyCas.typeSystem(), parameters);
  }

  static JCas run(JCas jcas, List<Class<? extends AnalysisComponent>> stages) throws UIMAException {
    for (Class<? extends AnalysisComponent> stage : stages) {
      engine(stage).process(jcas);
    }
    return jcas;
  }

  static List<Sentence> sentences(JCas jcas) {
    return new CasDocument(jcas).sentences().stream().map(CasSentence::read).toList();
  }

  static String conllu(List<Sentence> sentences) throws IOException {
    StringWriter out = new StringWriter();
    OutputFormat.CONLLU.open(out).writeAll(sentences);
    return out.toString();
  }

  /** Parses a text without UIMA. */
  static List<Sentence> parseDirectly(String text) {
    Engine engine = new Engine(Models.load(Models.DEFAULT_VARIANT), WordList.NONE, 0);
    SentenceReader reader =
        InputFormat.TEXT.open(new StringReader(text), "test", engine.model()::segmenter);
    return reader.readAll().stream().map(engine::parse).toList();
  }

  /** Lists every indexed annotation by type and span. */
  static List<String> outline(JCas jcas) {
    return jcas.getAnnotationIndex().stream()
        .map(a -> a.getType().getShortName() + " " + a.getBegin() + "-" + a.getEnd())
        .sorted()
        .toList();
  }
}
