package org.sarig.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.scoring.network.Network;
import org.sarig.internal.transition.disambiguation.BeamDisambiguator;
import org.sarig.internal.transition.disambiguation.Choices;
import org.sarig.internal.transition.disambiguation.CodedToken;
import org.sarig.internal.transition.disambiguation.Disambiguator;

/** A sentence with each token's readings, and the way from a decoder's choices back to words. */
public final class AnalyzedSentence {
  private final Sentence sentence;
  private final List<AnalyzedToken> tokens;
  private final boolean wantsProbabilities;

  AnalyzedSentence(Sentence sentence, List<AnalyzedToken> tokens, boolean wantsProbabilities) {
    this.wantsProbabilities = wantsProbabilities;
    this.sentence = sentence;
    this.tokens = tokens;
  }

  /** Returns the sentence with the words that a disambiguator chooses. */
  Sentence taggedBy(Disambiguator disambiguator) {
    return tokens.isEmpty()
        ? sentence
        : with(disambiguator.choose(tokens.stream().map(AnalyzedToken::readings).toList()));
  }

  /** Codes every reading, without the disambiguator's scores, which suit only its own weights. */
  List<CodedToken> codedInFull(BeamDisambiguator disambiguator) {
    return tokens.stream().map(token -> token.codedInFull(disambiguator)).toList();
  }

  /** Codes the readings that the disambiguator may choose, with its scores. */
  List<CodedToken> coded(BeamDisambiguator disambiguator) {
    List<CodedToken> coded = new ArrayList<>(tokens.size());
    for (AnalyzedToken token : tokens) {
      coded.add(token.prepared(disambiguator, null).coded());
    }
    return coded;
  }

  List<AnalyzedToken.Prepared> prepared(BeamDisambiguator disambiguator, Network network) {
    return tokens.stream().map(token -> token.prepared(disambiguator, network)).toList();
  }

  AnalyzedSentence part(int begin, int end) {
    return new AnalyzedSentence(
        sentence.withTokens(sentence.tokens().subList(begin, end)),
        tokens.subList(begin, end),
        wantsProbabilities);
  }

  boolean wantsProbabilities() {
    return wantsProbabilities;
  }

  /** Returns the sentence with the words of the chosen readings. */
  public Sentence with(Choices choices) {
    double[][] posteriors = choices.posteriors();
    Token[] chosen = new Token[tokens.size()];
    for (int t = 0; t < chosen.length; t++) {
      chosen[t] =
          tokens
              .get(t)
              .choose(
                  sentence.tokens().get(t),
                  choices.readings()[t],
                  posteriors == null ? null : posteriors[t]);
    }
    return sentence.withTokens(List.of(chosen));
  }
}
