package org.sarig.internal.model;

import java.util.Locale;
import org.sarig.internal.disambiguation.BeamDisambiguator;
import org.sarig.internal.disambiguation.Disambiguator;
import org.sarig.internal.modelfile.SectionReader;

/** The kinds of model. A model file names its own. */
public enum Method {
  /** The transition-based disambiguator and the joint parser. */
  JOINT,

  /** The transition-based disambiguator alone. */
  MD;

  Disambiguator readDisambiguator(SectionReader in) {
    return switch (this) {
      case JOINT, MD -> BeamDisambiguator.read(in);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
