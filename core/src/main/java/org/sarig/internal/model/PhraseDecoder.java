package org.sarig.internal.model;

import java.util.List;
import java.util.Map;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.earlier.pcfg.PhraseParser;
import org.sarig.internal.io.modelfile.ModelFile;

/** The phrase-structure parser. */
public record PhraseDecoder(PhraseParser parser) implements Decoder {
  @Override
  public Method method() {
    return Method.PCFG;
  }

  @Override
  public Syntax syntax() {
    return Syntax.PHRASES;
  }

  @Override
  public List<String> labels() {
    return parser.categories();
  }

  @Override
  public Map<String, String> templates() {
    return Map.of();
  }

  @Override
  public Sentence tag(AnalyzedSentence sentence, int beam) {
    return sentence.taggedBy(parser);
  }

  @Override
  public Sentence parse(AnalyzedSentence sentence, int beam) {
    return parseWords(tag(sentence, beam), beam);
  }

  @Override
  public Sentence parseWords(Sentence sentence, int beam) {
    return parser.addTree(sentence);
  }

  @Override
  public void write(ModelFile.Sections sections) {
    sections.add(Method.DISAMBIGUATOR, parser::write);
  }
}
