package org.sarig.internal.model;

import java.util.Locale;
import org.sarig.internal.earlier.crf.Crf;
import org.sarig.internal.earlier.hmm.Baseline;
import org.sarig.internal.earlier.pcfg.PhraseParser;
import org.sarig.internal.io.modelfile.ModelFile;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.transition.disambiguation.BeamDisambiguator;
import org.sarig.internal.transition.joint.JointParser;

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

  static final String DISAMBIGUATOR = "disambiguator";
  static final String PARSER = "parser";

  Decoder readDecoder(ModelFile file) {
    SectionReader in = file.section(DISAMBIGUATOR);
    return switch (this) {
      case JOINT, MD -> {
        TransitionDecoder systems =
            new TransitionDecoder(
                BeamDisambiguator.read(in),
                this == JOINT ? JointParser.read(file.section(PARSER)) : null);
        yield file.has(ModelNetwork.SECTION)
            ? NetworkDecoder.read(systems, file.section(ModelNetwork.SECTION))
            : systems;
      }
      case CRF -> new TaggingDecoder(this, Crf.read(in));
      case HMM -> new TaggingDecoder(this, Baseline.read(in));
      case PCFG -> new PhraseDecoder(PhraseParser.read(in));
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
