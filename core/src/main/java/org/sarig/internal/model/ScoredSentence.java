package org.sarig.internal.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.scoring.network.Blend;
import org.sarig.internal.scoring.network.Confidence;
import org.sarig.internal.scoring.network.Network;
import org.sarig.internal.scoring.network.SentenceScores;
import org.sarig.internal.transition.disambiguation.BeamDisambiguator;
import org.sarig.internal.transition.disambiguation.Choices;
import org.sarig.internal.transition.disambiguation.CodedToken;

/** A sentence whose readings a disambiguator and a network have both scored, before any search. */
public final class ScoredSentence {
  private final AnalyzedSentence sentence;
  private final List<AnalyzedToken.Prepared> tokens;
  private final SentenceScores scores;
  private final List<CodedToken> coded = new ArrayList<>();

  ScoredSentence(
      AnalyzedSentence sentence, BeamDisambiguator tagger, Network network, Blend blend) {
    this.sentence = sentence;
    tokens = sentence.prepared(tagger, network);
    scores =
        new SentenceScores(
            network,
            tokens.stream().map(token -> Objects.requireNonNull(token.forNetwork())).toList(),
            tagger.tuning());
    float floor = tagger.tuning().number(Setting.NETWORK_FLOOR);
    for (AnalyzedToken.Prepared token : tokens) {
      CodedToken own = token.coded();
      coded.add(own.size() == 1 ? own : own.plus(blend.bonuses(scores, coded.size(), floor)));
    }
  }

  public List<CodedToken> coded() {
    return coded;
  }

  List<Morpheme> words(int token, int codedReading) {
    return tokens.get(token).words().get(codedReading).stream().map(Word::morpheme).toList();
  }

  SentenceScores scores() {
    return scores;
  }

  /**
   * Returns the sentence with the chosen readings, and with probabilities if they were asked for.
   */
  Sentence with(int[] readings, Confidence confidence) {
    Sentence chosen = sentence.with(new Choices(readings, null));
    if (!sentence.wantsProbabilities()) {
      return chosen;
    }
    Iterator<float[]> signs = signs(readings).iterator();
    List<Token> sure = new ArrayList<>();
    for (Token token : chosen.tokens()) {
      List<Word> words = new ArrayList<>();
      for (Word word : token.words()) {
        words.add(word.withProbability(confidence.of(signs.next())));
      }
      sure.add(token.withWords(words));
    }
    return chosen.withTokens(sure);
  }

  /** Returns the signs of confidence in each word of the readings with these analyzer's indexes. */
  public List<float[]> signs(int[] readings) {
    List<float[]> signs = new ArrayList<>();
    for (int token = 0; token < readings.length; token++) {
      int reading = coded.get(token).codedIndex(readings[token]);
      for (int word = 0; word < scores.length(token, reading); word++) {
        signs.add(Confidence.signs(scores, token, reading, word, lead(token, reading, word)));
      }
    }
    return signs;
  }

  /** How far a reading is ahead of the best one that lacks one of its words. */
  private float lead(int token, int reading, int place) {
    List<List<Word>> readings = tokens.get(token).words();
    Morpheme word = readings.get(reading).get(place).morpheme();
    float rival = Float.NEGATIVE_INFINITY;
    for (int other = 0; other < readings.size(); other++) {
      float score = coded.get(token).score(other);
      if (score > rival
          && readings.get(other).stream().noneMatch(own -> own.morpheme().isTaggedLike(word))) {
        rival = score;
      }
    }
    return coded.get(token).score(reading) - rival;
  }
}
