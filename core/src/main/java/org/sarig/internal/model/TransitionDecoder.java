package org.sarig.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.ForeignReadings;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.ModelFile;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.text.Spelling;
import org.sarig.internal.transition.disambiguation.BeamDisambiguator;
import org.sarig.internal.transition.disambiguation.Choices;
import org.sarig.internal.transition.disambiguation.CodedToken;
import org.sarig.internal.transition.disambiguation.SentenceLattice;
import org.sarig.internal.transition.joint.JointParser;

/** The transition-based disambiguator, and the joint parser after it if there is one. */
public record TransitionDecoder(BeamDisambiguator tagger, @Nullable JointParser parser)
    implements Decoder {
  @Override
  public Method method() {
    return parser == null ? Method.MD : Method.JOINT;
  }

  @Override
  public Syntax syntax() {
    return parser == null ? Syntax.NONE : Syntax.DEPENDENCIES;
  }

  @Override
  public List<String> labels() {
    return parser == null ? List.of() : parser.scheme().arcs().labels().relations();
  }

  @Override
  public Map<String, String> templates() {
    Map<String, String> templates = new LinkedHashMap<>();
    templates.put("md", tagger.templates().text());
    if (parser != null) {
      templates.put("joint", parser.scheme().morph().templates().text());
      templates.put("dep", parser.scheme().arcs().templates().text());
    }
    return templates;
  }

  @Override
  public Sentence tag(AnalyzedSentence sentence, int beam) {
    int[] readings = tagger.choose(sentence.coded(tagger), tagger.beam().widthOr(beam));
    return sentence.with(new Choices(readings, null));
  }

  @Override
  public Sentence parse(AnalyzedSentence sentence, int beam) {
    if (parser == null) {
      return tag(sentence, beam);
    }
    int width = parser.beam().widthOr(beam);
    SentenceLattice lattice =
        parser.isUnpruned()
            ? SentenceLattice.whole(sentence.codedInFull(tagger))
            : parser.prune(sentence.coded(tagger), tagger, width);
    JointParser.Parse parse = parser.parse(lattice, width);
    return parse.tree().attach(sentence.with(new Choices(parse.readings(), null)));
  }

  @Override
  public Sentence parseWords(Sentence sentence, int beam) {
    if (parser == null) {
      return sentence;
    }
    List<CodedToken> tokens = givenReadings(sentence).stream().map(tagger::code).toList();
    return parser
        .parse(SentenceLattice.settled(tokens), parser.beam().widthOr(beam))
        .tree()
        .attach(sentence);
  }

  /** Makes the words that each token has its one reading. */
  static List<Readings> givenReadings(Sentence sentence) {
    return sentence.tokens().stream()
        .map(token -> ForeignReadings.only(Spelling.key(token.form()), token.morphemes()))
        .toList();
  }

  @Override
  public void write(ModelFile.Sections sections) {
    sections.add(Method.DISAMBIGUATOR, tagger::write);
    if (parser != null) {
      sections.add(Method.PARSER, parser::write);
    }
  }
}
