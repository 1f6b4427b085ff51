package org.sarig.internal.scoring.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sarig.internal.io.modelfile.Tuning;

/**
 * What a network makes of the cuts and the tags of one sentence, as logarithms of probabilities.
 * Each is worked out when it is first asked for. It belongs to one thread.
 *
 * <p>A sentence far longer than any that the network has learned from is read in stretches, each as
 * if it were a sentence. That also keeps time and memory linear.
 */
public final class SentenceScores {
  /** What the network cannot name, it neither favours nor rules out. */
  private static final float UNKNOWN = -3;

  /** Training never spoke against a tag that it lacked, so such a one gets at most even odds. */
  private static final float MOST_FOR_UNSEEN = -0.7f;

  private static final int LONGEST_WHOLE = 200;
  private static final int LONGEST_STRETCH = 80;

  /** A word's vector and, once asked for, its parts' scores and {@link TagParts#totals}. */
  private static final class ScoredWord {
    final float[] vector;
    float[] parts = NOT_YET;
    double[] totals = {};
    float[] logarithms = NOT_YET;

    ScoredWord(float[] vector) {
      this.vector = vector;
    }

    /** Takes a logarithm when it is first wanted: most parts of speech are in no reading. */
    float logTotal(int index) {
      if (logarithms[index] == 0) {
        logarithms[index] = (float) StrictMath.log(totals[index]);
      }
      return logarithms[index];
    }
  }

  private static final float[] NOT_YET = {};

  final Network network;
  final List<NetworkToken> tokens;

  /** Where each stretch starts, and then the sentence's end. */
  final int[] stretches;

  private final Network.Encoded[] encoded;
  private final float[][] cutScores;
  private final ScoredWord[][][] words;
  private final double[] scratch;

  public SentenceScores(Network network, List<NetworkToken> tokens, Tuning tuning) {
    this.network = network;
    this.tokens = tokens;
    scratch = network.tags.scratch();
    stretches = stretches(tokens);
    encoded = new Network.Encoded[tokens.size()];
    for (int s = 0; s + 1 < stretches.length; s++) {
      Network.Encoded[] own =
          network.encode(tokens.subList(stretches[s], stretches[s + 1]), tuning);
      System.arraycopy(own, 0, encoded, stretches[s], own.length);
    }
    cutScores = new float[tokens.size()][];
    words = new ScoredWord[tokens.size()][][];
    Arrays.setAll(words, token -> new ScoredWord[tokens.get(token).cuts.length][]);
  }

  /** Cuts after punctuation, if the second half of the longest stretch has some. */
  private static int[] stretches(List<NetworkToken> tokens) {
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int start = 0;
        tokens.size() > LONGEST_WHOLE && tokens.size() - start > LONGEST_STRETCH; ) {
      int end = start + LONGEST_STRETCH;
      while (end > start + LONGEST_STRETCH / 2 && !tokens.get(end - 1).isPunctuation) {
        end--;
      }
      start = tokens.get(end - 1).isPunctuation ? end : start + LONGEST_STRETCH;
      starts.add(start);
    }
    return starts.add(tokens.size()).build().toArray();
  }

  public NetworkToken token(int token) {
    return tokens.get(token);
  }

  public int size() {
    return tokens.size();
  }

  public int length(int token, int reading) {
    return tokens.get(token).tags[reading].length;
  }

  /** Scores a reading's prefix and its suffix together. */
  public float cut(int token, int reading) {
    if (cutScores[token] == null) {
      cutScores[token] = scoreCuts(tokens.get(token), encoded[token].outputs());
    }
    return cutScores[token][tokens.get(token).cutOfReading[reading]];
  }

  private float[] scoreCuts(NetworkToken token, float[] scores) {
    int firstSuffix = network.prefixes.size();
    int wantedStem = firstSuffix + network.suffixes.size();
    float[] prefixes = new float[token.fittingPrefixes.length];
    for (int i = 0; i < prefixes.length; i++) {
      prefixes[i] =
          scores[token.fittingPrefixes[i]]
              + (token.stems[i] < 0 ? 0 : network.table.dot(token.stems[i], scores, wantedStem));
    }
    float[] suffixes = new float[token.fittingSuffixes.length];
    for (int i = 0; i < suffixes.length; i++) {
      suffixes[i] = scores[firstSuffix + token.fittingSuffixes[i]];
    }
    float[] cuts = new float[token.cuts.length];
    for (int c = 0; c < cuts.length; c++) {
      cuts[c] =
          share(prefixes, token.fittingPrefixes, token.cuts[c].prefix())
              + share(suffixes, token.fittingSuffixes, token.cuts[c].suffix());
    }
    return cuts;
  }

  private static float share(float[] scores, int[] fitting, int affix) {
    int at = Arrays.binarySearch(fitting, affix);
    return at < 0 ? UNKNOWN : scores[at] - Vectors.logSum(scores);
  }

  /** Scores a word's part of speech, given its reading's cut. */
  public float partOfSpeech(int token, int reading, int word) {
    int upos = tag(token, reading, word).upos();
    if (upos < 0) {
      return UNKNOWN;
    }
    ScoredWord scored = scored(token, reading, word);
    return scored.logTotal(upos) - scored.logTotal(scored.totals.length - 1);
  }

  /** Scores a word's features, given its part of speech. */
  public float features(int token, int reading, int word) {
    TagParts.Tag tag = tag(token, reading, word);
    if (tag.upos() < 0) {
      return 0;
    }
    ScoredWord scored = scored(token, reading, word);
    float score = -scored.logTotal(tag.upos());
    for (int part : tag.parts()) {
      score += scored.parts[part];
    }
    return Math.min(score, tag.seen() ? 0 : MOST_FOR_UNSEEN);
  }

  TagParts.Tag tag(int token, int reading, int word) {
    return tokens.get(token).tags[reading][word];
  }

  float[] vector(int token, int reading, int word) {
    return word(token, reading, word).vector;
  }

  private ScoredWord word(int token, int reading, int word) {
    int cut = tokens.get(token).cutOfReading[reading];
    if (words[token][cut] == null) {
      words[token][cut] =
          Arrays.stream(network.words(encoded[token], tokens.get(token).cuts[cut]))
              .map(ScoredWord::new)
              .toArray(ScoredWord[]::new);
    }
    return words[token][cut][word];
  }

  private ScoredWord scored(int token, int reading, int index) {
    ScoredWord word = word(token, reading, index);
    if (word.totals.length == 0) {
      word.parts = network.parts.apply(word.vector);
      word.totals = network.tags.totals(word.parts, scratch);
      word.logarithms = new float[word.totals.length];
    }
    return word;
  }
}
