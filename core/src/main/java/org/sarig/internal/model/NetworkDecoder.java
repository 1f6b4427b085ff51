package org.sarig.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.ModelFile;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.scoring.network.ArcScores;
import org.sarig.internal.scoring.network.Blend;
import org.sarig.internal.scoring.network.Confidence;
import org.sarig.internal.scoring.network.NetworkToken;
import org.sarig.internal.scoring.network.SentenceScores;
import org.sarig.internal.transition.dependency.NetworkArcScorer;
import org.sarig.internal.transition.disambiguation.SentenceLattice;
import org.sarig.internal.transition.joint.JointParser;

/**
 * The transition systems, scored by a network. It adds its scores to the disambiguator's, which
 * then chooses or prunes as ever. In the joint search the network alone scores the arcs.
 */
public record NetworkDecoder(
    TransitionDecoder systems, ModelNetwork network, Blend blend, Confidence confidence)
    implements Decoder {
  @Override
  public Method method() {
    return systems.method();
  }

  @Override
  public boolean hasNetwork() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return systems.syntax();
  }

  @Override
  public List<String> labels() {
    return systems.labels();
  }

  @Override
  public Map<String, String> templates() {
    return Map.of("md", systems.tagger().templates().text());
  }

  /** Returns a sentence's readings with the scores of both the disambiguator and the network. */
  public ScoredSentence score(AnalyzedSentence sentence) {
    return new ScoredSentence(sentence, systems.tagger(), network.network(), blend);
  }

  @Override
  public Sentence tag(AnalyzedSentence sentence, int beam) {
    ScoredSentence scored = score(sentence);
    return scored.with(
        systems.tagger().choose(scored.coded(), systems.tagger().beam().widthOr(beam)), confidence);
  }

  @Override
  public Sentence parse(AnalyzedSentence sentence, int beam) {
    JointParser parser = systems.parser();
    if (parser == null) {
      return tag(sentence, beam);
    }
    int width = parser.beam().widthOr(beam);
    ScoredSentence scored = score(sentence);
    JointParser.Parse parse =
        search(
            parser, parser.prune(scored.coded(), systems.tagger(), width), scored.scores(), width);
    return parse.tree().attach(scored.with(parse.readings(), confidence));
  }

  /** Lists for each token the readings that pruning leaves to the parser. */
  public List<List<List<Morpheme>>> offered(AnalyzedSentence sentence) {
    JointParser parser = Objects.requireNonNull(systems.parser());
    ScoredSentence scored = score(sentence);
    SentenceLattice kept = parser.prune(scored.coded(), systems.tagger(), parser.beam().width());
    return IntStream.range(0, kept.size())
        .mapToObj(
            token ->
                IntStream.range(0, kept.readings(token))
                    .mapToObj(r -> scored.words(token, kept.codedIndex(token, r)))
                    .toList())
        .toList();
  }

  @Override
  public Sentence parseWords(Sentence sentence, int beam) {
    JointParser parser = systems.parser();
    if (parser == null) {
      return sentence;
    }
    List<Readings> given = TransitionDecoder.givenReadings(sentence);
    List<NetworkToken> tokens =
        given.stream().map(token -> network.network().prepare(token.key(), token.all())).toList();
    SentenceLattice lattice =
        SentenceLattice.settled(given.stream().map(systems.tagger()::code).toList());
    return search(
            parser,
            lattice,
            new SentenceScores(network.network(), tokens, systems.tagger().tuning()),
            parser.beam().widthOr(beam))
        .tree()
        .attach(sentence);
  }

  private static JointParser.Parse search(
      JointParser parser, SentenceLattice lattice, SentenceScores scores, int width) {
    int[][] inPlay = new int[lattice.size()][];
    for (int token = 0; token < inPlay.length; token++) {
      inPlay[token] = new int[lattice.readings(token)];
      for (int r = 0; r < inPlay[token].length; r++) {
        inPlay[token][r] = lattice.codedIndex(token, r);
      }
    }
    return parser.parse(
        lattice,
        new NetworkArcScorer(parser.scheme().arcs(), new ArcScores(scores, inPlay)),
        width);
  }

  @Override
  public void write(ModelFile.Sections sections) {
    systems.write(sections);
    sections.add(
        ModelNetwork.SECTION,
        out -> {
          network.write(out);
          blend.write(out);
          confidence.write(out);
        });
  }

  static NetworkDecoder read(TransitionDecoder systems, SectionReader in) {
    ModelNetwork network = ModelNetwork.read(in);
    JointParser parser = systems.parser();
    if (parser != null
        && (parser.isUnpruned()
            || !NetworkArcScorer.suits(parser.scheme().arcs(), network.network().relations()))) {
      throw in.damaged("the parser does not suit the network");
    }
    return new NetworkDecoder(systems, network, Blend.read(in), Confidence.read(in));
  }
}
