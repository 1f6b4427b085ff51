package org.sarig.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.ForeignReadings;
import org.sarig.internal.analyzer.WordCoder;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.disambiguation.BeamDisambiguator;
import org.sarig.internal.disambiguation.Choices;
import org.sarig.internal.disambiguation.CodedToken;
import org.sarig.internal.disambiguation.Disambiguator;
import org.sarig.internal.disambiguation.SentenceLattice;
import org.sarig.internal.joint.JointParser;
import org.sarig.internal.lattice.TokenLattice;
import org.sarig.internal.lexicon.WordList;
import org.sarig.internal.search.Beam;
import org.sarig.internal.text.Spelling;

/**
 * Runs a model on sentences. Every method keeps a sentence's id, text, comments and tokens, and
 * gives word forms as typed. An engine is safe to share between threads, and has a cache, so share
 * one.
 */
public final class Engine {
  /** The most tokens that a sentence may have. Time grows linearly up to there. */
  public static final int MAX_TOKENS = 20_000;

  private final Model model;
  private final int beam;
  private final TokenCache cache;
  private final TokenCache prefixCache;

  /** Makes an engine; a beam of 0 means the model's own. */
  public Engine(Model model, WordList userWords, int beam) {
    if (beam < 0 || beam > Beam.MAX_WIDTH) {
      throw new SarigException("the beam must be from 1 to " + Beam.MAX_WIDTH + ", not " + beam);
    }
    this.model = model;
    this.beam = beam;
    Analyzer analyzer =
        userWords.equals(WordList.NONE) ? model.analyzer() : model.analyzer().with(userWords);
    cache = new TokenCache(analyzer);
    prefixCache = new TokenCache(new PrefixAnalyzer(analyzer));
  }

  public Model model() {
    return model;
  }

  /** Gives a lattice to each token that lacks one. */
  public Sentence analyze(Sentence sentence) {
    List<Token> tokens = new ArrayList<>(sentence.tokens().size());
    for (Token token : sentence.tokens()) {
      tokens.add(
          token.lattice() != null
              ? token
              : token.withLattice(own(sentence, tokens.size()).lattice()));
    }
    return sentence.withTokens(tokens);
  }

  /** Chooses each token's words, from its lattice if it has one. */
  public Sentence tag(Sentence sentence) {
    List<AnalyzedToken> tokens = analyzed(sentence);
    Disambiguator disambiguator = model.decoders().disambiguator();
    if (disambiguator instanceof BeamDisambiguator search) {
      int[] readings = search.choose(coded(tokens, search), width(search.beam()));
      return choose(sentence, tokens, new Choices(readings, null));
    }
    return tokens.isEmpty()
        ? sentence
        : choose(
            sentence,
            tokens,
            disambiguator.choose(tokens.stream().map(AnalyzedToken::readings).toList()));
  }

  /** Chooses each token's words and their tree together. */
  public Sentence parse(Sentence sentence) {
    JointParser parser = parser();
    BeamDisambiguator first = (BeamDisambiguator) model.decoders().disambiguator();
    List<AnalyzedToken> tokens = analyzed(sentence);
    int width = width(parser.beam());
    JointParser.Parse parse =
        parser.parse(
            JointParser.lattice(coded(tokens, first), first, parser.pruning(), width), width);
    return parse.tree().attach(choose(sentence, tokens, new Choices(parse.readings(), null)));
  }

  /** Builds a tree over the words that the sentence has. */
  public Sentence parseWords(Sentence sentence) {
    JointParser parser = parser();
    WordCoder coder = ((BeamDisambiguator) model.decoders().disambiguator()).coder();
    List<CodedToken> tokens = new ArrayList<>();
    for (Token token : checked(sentence)) {
      if (token.words().isEmpty()) {
        throw error(sentence, token, "it has no words to parse");
      }
      tokens.add(
          new CodedToken(
              ForeignReadings.only(Spelling.key(token.form()), token.morphemes()), coder));
    }
    return parser
        .parse(SentenceLattice.settled(tokens), width(parser.beam()))
        .tree()
        .attach(sentence);
  }

  private JointParser parser() {
    JointParser parser = model.decoders().parser();
    if (parser == null) {
      throw new SarigException(
          "a model of the method "
              + model.decoders().method()
              + " builds no dependency trees: use it to tag");
    }
    return parser;
  }

  private int width(Beam own) {
    return beam == 0 ? own.width() : beam;
  }

  private static List<Token> checked(Sentence sentence) {
    if (sentence.tokens().size() > MAX_TOKENS) {
      throw error(
          sentence,
          sentence.tokens().get(MAX_TOKENS),
          "the sentence has more than " + MAX_TOKENS + " tokens");
    }
    return sentence.tokens();
  }

  private List<AnalyzedToken> analyzed(Sentence sentence) {
    List<AnalyzedToken> tokens = new ArrayList<>(sentence.tokens().size());
    for (Token token : checked(sentence)) {
      AnalyzedToken own = own(sentence, tokens.size());
      TokenLattice lattice = token.lattice();
      try {
        tokens.add(lattice == null ? own : own.within(lattice));
      } catch (SarigException e) {
        throw error(sentence, token, String.valueOf(e.getMessage()));
      }
    }
    return tokens;
  }

  private AnalyzedToken own(Sentence sentence, int index) {
    List<Token> tokens = sentence.tokens();
    return (PrefixAnalyzer.appliesTo(tokens, index) ? prefixCache : cache)
        .get(tokens.get(index).form());
  }

  private static SarigException error(Sentence sentence, Token token, String cause) {
    String form = token.form().substring(0, Math.min(40, token.form().length()));
    return new SarigException(
        (sentence.id().isEmpty() ? "" : "sentence " + sentence.id() + ", ")
            + "token '"
            + form
            + "': "
            + cause);
  }

  private static List<CodedToken> coded(
      List<AnalyzedToken> tokens, BeamDisambiguator disambiguator) {
    List<CodedToken> coded = new ArrayList<>(tokens.size());
    for (AnalyzedToken token : tokens) {
      coded.add(token.coded(disambiguator));
    }
    return coded;
  }

  private static Sentence choose(Sentence sentence, List<AnalyzedToken> analyzed, Choices choices) {
    double[][] posteriors = choices.posteriors();
    Token[] tokens = new Token[analyzed.size()];
    for (int t = 0; t < tokens.length; t++) {
      tokens[t] =
          analyzed
              .get(t)
              .choose(
                  sentence.tokens().get(t),
                  choices.readings()[t],
                  posteriors == null ? null : posteriors[t]);
    }
    return sentence.withTokens(List.of(tokens));
  }
}
