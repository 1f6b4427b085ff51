package org.sarig.internal.disambiguation;

import java.util.List;
import org.sarig.internal.analyzer.Readings;
import org.sarig.internal.modelfile.SectionWriter;

/** Chooses a reading for each token of a sentence. Implementations are safe to share. */
public interface Disambiguator {
  Choices choose(List<Readings> sentence);

  void write(SectionWriter out);
}
