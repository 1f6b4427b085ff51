package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.io.internal.Columns;

/** A writer of CoNLL's columns, with DKPro's switches to leave some of them empty. */
public abstract class ConllWriterBase extends FormatWriterBase {
  /** Whether to write the fine parts of speech. */
  public static final String PARAM_WRITE_POS = ComponentParameters.PARAM_WRITE_POS;

  @ConfigurationParameter(name = PARAM_WRITE_POS, defaultValue = "true")
  private boolean writePos;

  /** Whether to write the coarse parts of speech. */
  public static final String PARAM_WRITE_CPOS = ComponentParameters.PARAM_WRITE_CPOS;

  @ConfigurationParameter(name = PARAM_WRITE_CPOS, defaultValue = "true")
  private boolean writeCpos;

  /** Whether to write lemmas. */
  public static final String PARAM_WRITE_LEMMA = ComponentParameters.PARAM_WRITE_LEMMA;

  @ConfigurationParameter(name = PARAM_WRITE_LEMMA, defaultValue = "true")
  private boolean writeLemma;

  /** Whether to write morphological features. */
  public static final String PARAM_WRITE_MORPH = ComponentParameters.PARAM_WRITE_MORPH;

  @ConfigurationParameter(name = PARAM_WRITE_MORPH, defaultValue = "true")
  private boolean writeMorph;

  /** Whether to write dependencies, basic and enhanced. */
  public static final String PARAM_WRITE_DEPENDENCY = ComponentParameters.PARAM_WRITE_DEPENDENCY;

  @ConfigurationParameter(name = PARAM_WRITE_DEPENDENCY, defaultValue = "true")
  private boolean writeDependency;

  /** Whether to write the text that a word covers in place of its form. */
  public static final String PARAM_WRITE_COVERED_TEXT =
      ComponentParameters.PARAM_WRITE_COVERED_TEXT;

  @ConfigurationParameter(name = PARAM_WRITE_COVERED_TEXT, defaultValue = "false")
  private boolean writeCoveredText;

  ConllWriterBase(OutputFormat format) {
    super(format);
  }

  @Override
  Sentence read(CasSentence sentence) {
    Sentence read = writeCoveredText ? sentence.readAsCovered() : super.read(sentence);
    return new Columns(writeCpos, writePos, writeLemma, writeMorph, writeDependency).select(read);
  }
}
