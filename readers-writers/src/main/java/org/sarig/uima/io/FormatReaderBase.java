package org.sarig.uima.io;

import java.io.Reader;
import org.apache.uima.jcas.JCas;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.uima.internal.cas.CasBuilder;

/** Reads one of core's formats of sentences. */
abstract class FormatReaderBase extends ReaderBase {
  private final InputFormat format;

  FormatReaderBase(InputFormat format) {
    this.format = format;
  }

  @Override
  void read(Reader text, String name, JCas jcas) {
    SentenceReader reader = format.open(text, name);
    CasBuilder builder = new CasBuilder(name);
    for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
      builder.add(select(sentence));
    }
    builder.fill(jcas);
  }

  /** Returns the part of a sentence that goes into the CAS. */
  Sentence select(Sentence sentence) {
    return sentence;
  }
}
