package org.sarig.internal.model;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.lattice.TokenLattice;
import org.sarig.internal.text.ClauseMarkers;
import org.sarig.internal.transition.Beam;

/**
 * Runs a model on sentences. The command, the annotators, the Java API and training's dev scores
 * all decode through it. Every method keeps a sentence's id, text, comments and tokens, and gives
 * word forms as typed. An engine is safe to share between threads.
 */
public final class Engine {
  /** The most tokens that a sentence may have. Time grows linearly up to there. */
  public static final int MAX_TOKENS = 20_000;

  private final Model model;
  private final TokenCache cache;
  private final int beam;
  private final boolean probabilities;

  /** Makes an engine with a cache of its own. A beam of 0 means the model's own. */
  public Engine(Model model, WordList userWords, int beam) {
    this(model, new TokenCache(model, userWords), beam, false);
  }

  private Engine(Model model, TokenCache cache, int beam, boolean probabilities) {
    if (beam < 0 || beam > Beam.MAX_WIDTH) {
      throw new SarigException("the beam must be from 1 to " + Beam.MAX_WIDTH + ", not " + beam);
    }
    this.model = model;
    this.cache = cache;
    this.beam = beam;
    this.probabilities = probabilities;
  }

  /**
   * Makes an engine that shares its word lists and its cache with all others of that model and
   * those files.
   *
   * @param charset the encoding of the word lists, or null to detect it
   */
  public static Engine shared(
      Model model, List<Path> wordLists, @Nullable Charset charset, int beam) {
    return new Engine(model, model.tokenCache(wordLists, charset), beam, false);
  }

  /** Returns an engine with another beam, and this one's cache. */
  public Engine withBeam(int width) {
    return new Engine(model, cache, width, probabilities);
  }

  /** Returns an engine with these word lists in place of this one's. */
  public Engine withWordLists(List<Path> wordLists) {
    return new Engine(model, model.tokenCache(wordLists, null), beam, probabilities);
  }

  /** Returns an engine in which a network gives each word a probability. A CRF always does. */
  public Engine withProbabilities() {
    return new Engine(model, cache, beam, true);
  }

  public Model model() {
    return model;
  }

  /** Gives a lattice to each token that lacks one. */
  public Sentence analyze(Sentence sentence) {
    List<Token> tokens = new ArrayList<>(sentence.tokens().size());
    int markers = markers(sentence);
    for (Token token : sentence.tokens()) {
      tokens.add(
          token.lattice() != null
              ? token
              : token.withLattice(own(sentence, tokens.size(), markers, true).lattice()));
    }
    return sentence.withTokens(tokens);
  }

  /** Lists the readings that a token has out of context, with their evidence. */
  public Readings readings(String typed) {
    return cache.get(typed, TokenCache.Role.ORDINARY, false).readings();
  }

  /** Chooses each token's words, from its lattice if it has one. */
  public Sentence tag(Sentence sentence) {
    return model.decoder().tag(analyzed(sentence), beam);
  }

  /** Does all that the model can: chooses the words, and builds the kind of tree that it builds. */
  public Sentence parse(Sentence sentence) {
    AnalyzedSentence analyzed = analyzed(sentence);
    int markers = detachedMarkers(sentence);
    Sentence parsed =
        markers == 0
            ? model.decoder().parse(analyzed, beam)
            : sentence.withTokens(
                MarkedClause.join(
                    model.decoder().tag(analyzed.part(0, markers), beam).tokens(),
                    model.decoder().parse(analyzed.part(markers, sentence.tokens().size()), beam)));
    return model.tuning().isOn(Setting.EXTERNAL_TAGS, false)
        ? FixedExpressions.mark(parsed)
        : parsed;
  }

  /** Builds the model's kind of tree over the words that the sentence has. */
  public Sentence parseWords(Sentence sentence) {
    for (Token token : checked(sentence)) {
      if (token.words().isEmpty()) {
        throw error(sentence, token, "it has no words to parse");
      }
    }
    List<Token> tokens = sentence.tokens();
    int markers = detachedMarkers(sentence);
    if (markers == 0) {
      return model.decoder().parseWords(sentence, beam);
    }
    Sentence clause = sentence.withTokens(tokens.subList(markers, tokens.size()));
    return sentence.withTokens(
        MarkedClause.join(tokens.subList(0, markers), model.decoder().parseWords(clause, beam)));
  }

  private int markers(Sentence sentence) {
    return model.segmenter().rules().isEveryday() ? ClauseMarkers.length(sentence.tokens()) : 0;
  }

  /** Counts the tokens at the start that the parser does not see. */
  private int detachedMarkers(Sentence sentence) {
    int markers = markers(sentence);
    return markers > 0 && MarkedClause.suits(model.relations()) ? markers : 0;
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

  /** Lists the readings of each token, for a decoder. */
  public AnalyzedSentence analyzed(Sentence sentence) {
    List<AnalyzedToken> tokens = new ArrayList<>(sentence.tokens().size());
    int markers = markers(sentence);
    for (Token token : checked(sentence)) {
      AnalyzedToken own = own(sentence, tokens.size(), markers, false);
      TokenLattice lattice = token.lattice();
      try {
        tokens.add(lattice == null ? own : own.within(lattice));
      } catch (SarigException e) {
        throw error(sentence, token, String.valueOf(e.getMessage()));
      }
    }
    return new AnalyzedSentence(sentence, tokens, probabilities);
  }

  private AnalyzedToken own(Sentence sentence, int index, int markers, boolean wantedAgain) {
    List<Token> tokens = sentence.tokens();
    String form = tokens.get(index).form();
    if (index < markers && ClauseMarkers.isNumeral(form)) {
      return cache.get(form, TokenCache.Role.CLAUSE_NUMERAL, wantedAgain);
    }
    boolean isPrefix = PrefixAnalyzer.appliesTo(tokens, index, model.segmenter().rules());
    return cache.get(
        form, isPrefix ? TokenCache.Role.DETACHED_PREFIX : TokenCache.Role.ORDINARY, wantedAgain);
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
}
