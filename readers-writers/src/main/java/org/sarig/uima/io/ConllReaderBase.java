package org.sarig.uima.io;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.uima.io.internal.Columns;

/** A reader of CoNLL's columns, with DKPro's switches to leave some of them out. */
public abstract class ConllReaderBase extends FormatReaderBase {
  /** Whether to read parts of speech, fine and coarse. */
  public static final String PARAM_READ_POS = ComponentParameters.PARAM_READ_POS;

  @ConfigurationParameter(name = PARAM_READ_POS, defaultValue = "true")
  private boolean readPos;

  /** Whether to read the coarse parts of speech. */
  public static final String PARAM_READ_CPOS = ComponentParameters.PARAM_READ_CPOS;

  @ConfigurationParameter(name = PARAM_READ_CPOS, defaultValue = "true")
  private boolean readCpos;

  /** Whether to read lemmas. */
  public static final String PARAM_READ_LEMMA = ComponentParameters.PARAM_READ_LEMMA;

  @ConfigurationParameter(name = PARAM_READ_LEMMA, defaultValue = "true")
  private boolean readLemma;

  /** Whether to read morphological features. */
  public static final String PARAM_READ_MORPH = ComponentParameters.PARAM_READ_MORPH;

  @ConfigurationParameter(name = PARAM_READ_MORPH, defaultValue = "true")
  private boolean readMorph;

  /** Whether to read dependencies, basic and enhanced. */
  public static final String PARAM_READ_DEPENDENCY = ComponentParameters.PARAM_READ_DEPENDENCY;

  @ConfigurationParameter(name = PARAM_READ_DEPENDENCY, defaultValue = "true")
  private boolean readDependency;

  ConllReaderBase(InputFormat format) {
    super(format);
  }

  @Override
  Sentence select(Sentence sentence) {
    return new Columns(readPos && readCpos, readPos, readLemma, readMorph, readDependency)
        .select(sentence);
  }
}
