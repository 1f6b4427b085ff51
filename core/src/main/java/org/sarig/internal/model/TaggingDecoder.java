package org.sarig.internal.model;

import java.util.List;
import java.util.Map;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.earlier.crf.Crf;
import org.sarig.internal.io.modelfile.ModelFile;
import org.sarig.internal.transition.disambiguation.Disambiguator;

/** The lattice CRF or one of its baselines, which choose words and build no tree. */
public record TaggingDecoder(Method method, Disambiguator disambiguator) implements Decoder {
  @Override
  public Syntax syntax() {
    return Syntax.NONE;
  }

  @Override
  public List<String> labels() {
    return List.of();
  }

  @Override
  public Map<String, String> templates() {
    return disambiguator instanceof Crf crf ? Map.of("crf", crf.templates()) : Map.of();
  }

  @Override
  public Sentence tag(AnalyzedSentence sentence, int beam) {
    return sentence.taggedBy(disambiguator);
  }

  @Override
  public Sentence parse(AnalyzedSentence sentence, int beam) {
    return tag(sentence, beam);
  }

  @Override
  public Sentence parseWords(Sentence sentence, int beam) {
    return sentence;
  }

  @Override
  public void write(ModelFile.Sections sections) {
    sections.add(Method.DISAMBIGUATOR, disambiguator::write);
  }
}
