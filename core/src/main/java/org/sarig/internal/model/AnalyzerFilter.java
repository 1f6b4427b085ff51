package org.sarig.internal.model;

import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.io.modelfile.SectionWriter;

/** An analyzer that changes another's readings. It has nothing of its own to store. */
interface AnalyzerFilter extends Analyzer {
  Analyzer analyzer();

  @Override
  default double familiarity(String key) {
    return analyzer().familiarity(key);
  }

  @Override
  default void write(SectionWriter out) {
    analyzer().write(out);
  }
}
