package org.sarig.cli.internal.batch;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.CASException;
import org.apache.uima.collection.CollectionReader_ImplBase;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.Progress;
import org.apache.uima.util.ProgressImpl;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.uima.internal.cas.CasBuilder;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.io.internal.BoundedReader;
import org.sarig.uima.io.internal.Xmi;

/**
 * Feeds the engine the documents that are still to do. It reports a failure itself and passes the
 * CAS on unclaimed, since the engine would skip the file and still report success.
 */
public final class BatchReader extends CollectionReader_ImplBase {
  private @Nullable Document next;

  @Override
  public boolean hasNext() {
    BatchJob job = job();
    while (next == null) {
      Document document = job.documents.next();
      if (document == null) {
        return false;
      }
      if (job.settings.isTypeSystem(document)) {
        continue;
      }
      if (document.problem() != null) {
        job.fail(document, document.problem());
      } else if (job.settings.resume() && job.output.isDone(document)) {
        job.progress.skipped();
      } else {
        next = document;
      }
    }
    return true;
  }

  @Override
  public void getNext(CAS cas) {
    BatchJob job = job();
    Document document = Objects.requireNonNull(next);
    next = null;
    job.begin(cas, document);
    try (Reader text = TextInput.open(document.input(), job.settings.encoding())) {
      InputFormat format = job.settings.from();
      if (format == null) {
        job.wasXmi(cas, document, Xmi.read(text, document.name(), cas, /* lenient= */ true));
        CasDocument.requireTextInView(cas.getJCas());
      } else {
        read(text, document.name(), format, cas.getJCas(), job.settings);
      }
      describe(cas.getJCas(), document, job.settings);
    } catch (IOException | CASException | RuntimeException | OutOfMemoryError e) {
      job.fail(document, e);
      job.end(cas);
    }
  }

  private static void read(
      Reader text, String name, InputFormat format, JCas jcas, BatchSettings settings)
      throws IOException {
    if (format.needsSegmenter()) {
      jcas.setDocumentText(BoundedReader.readText(text, name, settings.needsLattices()));
    } else {
      boolean lattices = format == InputFormat.LATTICE || format == InputFormat.CONLLUL;
      SentenceReader reader = format.open(text, name);
      CasBuilder builder = new CasBuilder(name);
      for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
        builder.add(lattices ? sentence : sentence.bare());
      }
      builder.fill(jcas);
    }
  }

  private static void describe(JCas jcas, Document document, BatchSettings settings) {
    // Metadata takes the place of the document annotation, which may be of a user's own type.
    if (jcas.getDocumentAnnotationFs()
        .getType()
        .getName()
        .equals(CAS.TYPE_NAME_DOCUMENT_ANNOTATION)) {
      DocumentMetaData metadata = DocumentMetaData.create(jcas);
      metadata.setDocumentId(document.relative().toString().replace(File.separatorChar, '/'));
      metadata.setDocumentTitle(document.relative().getFileName().toString());
      metadata.setDocumentUri(document.input().toUri().toString());
      metadata.setDocumentBaseUri(settings.input().toUri().toString());
    }
  }

  @Override
  public Progress[] getProgress() {
    return new Progress[] {
      new ProgressImpl((int) job().progress.finished(), -1, Progress.ENTITIES, true)
    };
  }

  @Override
  public void close() {}

  private BatchJob job() {
    return BatchJob.of(getUimaContext());
  }
}
