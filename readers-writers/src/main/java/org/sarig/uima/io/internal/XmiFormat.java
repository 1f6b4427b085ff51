package org.sarig.uima.io.internal;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.Iterator;
import java.util.function.Supplier;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.io.formats.SentenceWriter;
import org.sarig.internal.text.Segmenter;
import org.sarig.uima.internal.cas.CasBuilder;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.EmptyCas;

/** XMI as a format of sentences, for the command. A whole document is in memory at once. */
public final class XmiFormat {
  private XmiFormat() {}

  /** Reads the sentences of a CAS. One that has only text is segmented. */
  public static SentenceReader reader(Reader in, String name, Supplier<Segmenter> segmenter) {
    PushbackReader text = new PushbackReader(in);
    if (isEmpty(text, name)) {
      return () -> null;
    }
    JCas jcas = EmptyCas.create();
    Xmi.read(text, name, jcas.getCas(), true);
    Iterator<CasSentence> sentences = named(name, new CasDocument(jcas)::sentences).iterator();
    if (!sentences.hasNext() && jcas.getDocumentText() != null) {
      return InputFormat.TEXT.open(new StringReader(jcas.getDocumentText()), name, segmenter);
    }
    return () -> sentences.hasNext() ? named(name, sentences.next()::read) : null;
  }

  /**
   * Collects sentences, a line of text each, and writes them as one CAS at the finish.
   *
   * @param out encodes UTF-8
   * @param language the document's language, or null if it is unknown
   */
  public static SentenceWriter writer(Writer out, @Nullable String language) {
    CasBuilder builder = new CasBuilder("the input");
    return new SentenceWriter() {
      @Override
      public void write(Sentence sentence) {
        builder.add(sentence);
      }

      @Override
      public void finish() throws IOException {
        JCas jcas = EmptyCas.create();
        DocumentMetaData.create(jcas).setDocumentId("document");
        jcas.setDocumentLanguage(language);
        builder.fill(jcas);
        Xmi.write(jcas.getCas(), out);
      }
    };
  }

  private static boolean isEmpty(PushbackReader in, String name) {
    try {
      int first = in.read();
      if (first >= 0) {
        in.unread(first);
      }
      return first < 0;
    } catch (IOException e) {
      throw IoErrors.cannotRead(name, e);
    }
  }

  private static <T> T named(String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (SarigException e) {
      throw new SarigException(name + ": " + e.getMessage(), e);
    }
  }
}
