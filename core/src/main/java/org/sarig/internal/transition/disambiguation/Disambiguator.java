package org.sarig.internal.transition.disambiguation;

import java.util.List;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Readings;

/** Chooses a reading for each token of a sentence. Implementations are safe to share. */
public interface Disambiguator {
  Choices choose(List<Readings> sentence);

  void write(SectionWriter out);
}
