package org.sarig.uima.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.SentenceWriter;
import org.sarig.internal.io.formats.TextMarks;
import org.sarig.internal.io.formats.UniqueIds;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasMarks;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.UimaErrors;

/**
 * Writes one of core's formats of sentences. Documents that share a file form one document in it,
 * which is finished when the collection is complete.
 */
abstract class FormatWriterBase extends WriterBase {
  private record Output(Target target, SentenceWriter writer) {}

  private final OutputFormat format;
  private @Nullable Output output;

  FormatWriterBase(OutputFormat format) {
    this.format = format;
  }

  @Override
  public void process(JCas jcas) throws AnalysisEngineProcessException {
    try {
      CasDocument.requireTextInView(jcas);
      List<CasSentence> sentences =
          new CasDocument(jcas, writesNetworkProbabilities()).requireSentences();
      Output current = output;
      if (current == null) {
        Target target = open(jcas, format.toString());
        SentenceWriter writer = start(target.text());
        current =
            new Output(target, isOneStream() && format.hasIds() ? new UniqueIds(writer) : writer);
        output = current;
      }
      CasMarks marks = new CasMarks(jcas, CasDocument.id(jcas), sentences, marks());
      for (CasSentence sentence : sentences) {
        current.writer().write(marks.mark(read(sentence)));
      }
      if (isOneStream()) {
        current.target().text().flush();
      } else {
        finish();
      }
    } catch (IOException e) {
      throw failure(e);
    } catch (SarigException e) {
      throw UimaErrors.processing(e);
    } finally {
      if (!isOneStream()) {
        release();
      }
    }
  }

  @Override
  public void collectionProcessComplete() throws AnalysisEngineProcessException {
    try {
      finish();
    } catch (IOException e) {
      throw failure(e);
    } catch (SarigException e) {
      throw UimaErrors.processing(e);
    } finally {
      release();
    }
    super.collectionProcessComplete();
  }

  @Override
  public void destroy() {
    release();
    super.destroy();
  }

  SentenceWriter start(Writer out) {
    return format.open(out);
  }

  /** Returns what is to be written of a sentence. */
  Sentence read(CasSentence sentence) {
    return sentence.read(format.showsLattices(), true);
  }

  boolean writesNetworkProbabilities() {
    return false;
  }

  TextMarks marks() {
    return TextMarks.NONE;
  }

  private void finish() throws IOException {
    Output finished = output;
    output = null;
    if (finished != null) {
      try (Target target = finished.target()) {
        finished.writer().finish();
        target.commit();
      }
    }
  }

  /** Abandons a file that a failure left open. */
  private void release() {
    Output abandoned = output;
    output = null;
    if (abandoned != null) {
      try {
        abandoned.target().close();
      } catch (IOException e) {
        getLogger().warn("Cannot close an unfinished file", e);
      }
    }
  }
}
