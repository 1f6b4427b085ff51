package org.sarig.uima.io.internal;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.Writer;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.SentenceWriter;
import org.sarig.uima.internal.cas.CasBuilder;
import org.sarig.uima.internal.cas.EmptyCas;

/** Writes sentences as XMI, for the command. A whole document is in memory at once. */
public final class XmiFormat {
  private XmiFormat() {}

  /**
   * Collects sentences, a line of text each, and writes them as one CAS at the finish.
   *
   * @param out encodes UTF-8
   * @param language the document's language, or null if it is unknown
   */
  public static SentenceWriter writer(
      Writer out, @Nullable String language, TypeSystemDescription types) {
    CasBuilder builder = new CasBuilder("the input");
    return new SentenceWriter() {
      @Override
      public void write(Sentence sentence) {
        builder.add(sentence);
      }

      @Override
      public void finish() throws IOException {
        JCas jcas = EmptyCas.create(types);
        DocumentMetaData.create(jcas).setDocumentId("document");
        jcas.setDocumentLanguage(language);
        builder.fill(jcas);
        Xmi.write(jcas.getCas(), out);
      }
    };
  }
}
