package org.sarig.internal.model;

import java.util.Locale;
import org.sarig.internal.crf.Crf;
import org.sarig.internal.disambiguation.BeamDisambiguator;
import org.sarig.internal.disambiguation.Disambiguator;
import org.sarig.internal.hmm.Baseline;
import org.sarig.internal.modelfile.SectionReader;
import org.sarig.internal.pcfg.PhraseParser;

/** The kinds of model. A model file names its own. */
public enum Method {
  /** The transition-based disambiguator and the joint parser. */
  JOINT,

  /** The transition-based disambiguator alone. */
  MD,

  /** The lattice CRF of Smith, Smith and Tromble 2005. */
  CRF,

  /** One of that paper's baselines. */
  HMM,

  /** The phrase-structure parser of Tsarfaty 2006. */
  PCFG;

  Disambiguator readDisambiguator(SectionReader in) {
    return switch (this) {
      case JOINT, MD -> BeamDisambiguator.read(in);
      case CRF -> Crf.read(in);
      case HMM -> Baseline.read(in);
      case PCFG -> PhraseParser.read(in);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
