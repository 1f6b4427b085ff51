package org.sarig.internal.scoring.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The probabilities of the arcs among the words of all readings that are in play in one sentence.
 * Words are numbered in the order of tokens, readings and places.
 *
 * <p>A word's possible heads are the root, the other words of its reading, and the words of each
 * other token's first reading. For a head in another reading, that reading takes the first one's
 * place. Within a stretch of the sentence every arc is scored. Between stretches there are only the
 * arcs that hang the root of one on the root of an earlier one.
 *
 * <p>The search also needs to know what is still within its reach. "From a word on" means that
 * word, the rest of its reading, and the first readings of all later tokens.
 */
public final class ArcScores {
  /** Stands for the place after the last word. */
  public static final int END = -1;

  private final SyntaxHead syntax;

  /** For each token, where each of its readings starts, and then where the last one ends. */
  private final int[][] starts;

  private final int[] tokenOf;
  private final int[] placeOf;
  private final int[] next;
  private final int[] stretchStart;
  private final float[][] labelledDependents;
  private final float[][] labelledHeads;
  private final float[] roots;
  private final float[] ahead;

  // For each word, over the words of its stretch.
  private final float[][] arcs;
  private final float[][] headsFrom;
  private final float[][] dependentsFrom;

  // For each word, the last head that was asked about, and the answer.
  private final int[] relationsHead;
  private final float[][] relations;

  /** Scores the words of the given readings of each token, of which the likeliest comes first. */
  public ArcScores(SentenceScores sentence, int[][] readings) {
    syntax = sentence.network.syntax;
    starts = new int[readings.length][];
    int size = 0;
    for (int token = 0; token < readings.length; token++) {
      starts[token] = new int[readings[token].length + 1];
      for (int r = 0; r < readings[token].length; r++) {
        starts[token][r] = size;
        size += sentence.length(token, readings[token][r]);
      }
      starts[token][readings[token].length] = size;
    }
    tokenOf = new int[size];
    placeOf = new int[size];
    next = new int[size];
    stretchStart = new int[size];
    labelledDependents = new float[size][];
    labelledHeads = new float[size][];
    roots = new float[size];
    ahead = new float[size];
    arcs = new float[size][];
    headsFrom = new float[size][];
    dependentsFrom = new float[size][];
    relationsHead = new int[size];
    relations = new float[size][];
    for (int s = 0; size > 0 && s + 1 < sentence.stretches.length; s++) {
      scoreStretch(sentence, readings, sentence.stretches[s], sentence.stretches[s + 1]);
    }
    for (int word = size - 1; word >= 0; word--) {
      int after = next[word];
      ahead[word] =
          ahead(after) + roots[word] + headsFrom(word, after) + dependentsFrom(word, after) - 1;
    }
  }

  private void scoreStretch(SentenceScores sentence, int[][] readings, int from, int to) {
    int first = starts[from][0];
    List<SyntaxHead.Ends> words = new ArrayList<>();
    for (int token = from; token < to; token++) {
      IdentityHashMap<float[], float[]> untagged = new IdentityHashMap<>(4);
      for (int r = 0; r < readings[token].length; r++) {
        int reading = readings[token][r];
        for (int word = starts[token][r], end = starts[token][r + 1]; word < end; word++) {
          int place = word - starts[token][r];
          float[] shared =
              untagged.computeIfAbsent(sentence.vector(token, reading, place), syntax::untagged);
          SyntaxHead.Ends ends = syntax.tagged(shared, sentence.tag(token, reading, place));
          words.add(ends);
          labelledDependents[word] = ends.labelledDependent();
          labelledHeads[word] = ends.labelledHead();
          tokenOf[word] = token;
          placeOf[word] = place;
          stretchStart[word] = first;
          next[word] =
              word + 1 < end ? word + 1 : token + 1 < starts.length ? starts[token + 1][0] : END;
        }
      }
    }
    float[][] scores = syntax.pairs(words);
    for (int w = 0; w < scores.length; w++) {
      arcs[first + w] = scores[w];
      normalize(first + w, exponentiate(first + w, words.get(w)), from, to);
    }
    for (int word = first; word < first + scores.length; word++) {
      sumFromTheEnd(word, scores.length);
    }
  }

  /** Adds the distances to a word's scores, makes them weights, and returns the root's weight. */
  private float exponentiate(int word, SyntaxHead.Ends ends) {
    float[] row = arcs[word];
    int first = stretchStart[word];
    int root = row.length - 1;
    row[root] += syntax.rootDistanceScore(ends);
    float best = row[root];
    for (int h = 0; h < root; h++) {
      boolean itself = tokenOf[first + h] == tokenOf[word] && placeOf[first + h] == placeOf[word];
      row[h] =
          itself
              ? Float.NEGATIVE_INFINITY
              : row[h] + syntax.distanceScore(ends, distanceClass(word, first + h));
      best = row[h] > best ? row[h] : best;
    }
    for (int h = 0; h <= root; h++) {
      row[h] = Vectors.exp(row[h] - best);
    }
    return row[root];
  }

  private void normalize(int word, float root, int from, int to) {
    float[] row = arcs[word];
    int first = stretchStart[word];
    // In doubles, as one reading's weight is taken out again, and may be nearly all of it.
    double total = root + (double) Float.MIN_NORMAL;
    for (int token = from; token < to; token++) {
      total += weight(word, token, assumed(word, token));
    }
    roots[word] = (float) (root / total);
    for (int token = from; token < to; token++) {
      int[] own = starts[token];
      double others =
          own.length == 2
              ? 0
              : Math.max(Float.MIN_NORMAL, total - weight(word, token, assumed(word, token)));
      for (int r = 0; r + 1 < own.length; r++) {
        float scale = (float) (1 / (own.length == 2 ? total : others + weight(word, token, r)));
        for (int head = own[r]; head < own[r + 1]; head++) {
          row[head - first] *= scale;
        }
      }
    }
  }

  /** Returns the reading that a word takes a token to have: its own, or else the first. */
  private int assumed(int word, int token) {
    return token == tokenOf[word] ? Arrays.binarySearch(starts[token], word - placeOf[word]) : 0;
  }

  private double weight(int word, int token, int reading) {
    double sum = 0;
    for (int head = starts[token][reading]; head < starts[token][reading + 1]; head++) {
      sum += arcs[word][head - stretchStart[word]];
    }
    return sum;
  }

  private void sumFromTheEnd(int word, int size) {
    int first = stretchStart[word];
    float[] heads = new float[size];
    float[] dependents = new float[size];
    for (int w = size - 1; w > word - first; w--) {
      int after = next[first + w] - first;
      boolean goesOn = after > w && after < size;
      heads[w] = arcs[word][w] + (goesOn ? heads[after] : 0);
      dependents[w] = arcs[first + w][word - first] + (goesOn ? dependents[after] : 0);
    }
    headsFrom[word] = heads;
    dependentsFrom[word] = dependents;
  }

  private int distanceClass(int dependent, int head) {
    int away = tokenOf[head] - tokenOf[dependent];
    return SyntaxHead.distanceClass(
        away, away == 0 ? placeOf[head] > placeOf[dependent] : away > 0);
  }

  /** Returns the number of a word of one of the readings that were given for a token. */
  public int word(int token, int reading, int place) {
    return starts[token][reading] + place;
  }

  /** Returns the word that is taken to follow another, or {@link #END}. */
  public int next(int word) {
    return next[word];
  }

  public boolean shareAStretch(int word, int other) {
    return other != END && stretchStart[word] == stretchStart[other];
  }

  public float arc(int dependent, int head) {
    if (shareAStretch(dependent, head)) {
      return arcs[dependent][head - stretchStart[head]];
    }
    return head < dependent ? roots[dependent] * roots[head] : 0;
  }

  /** Returns the probability that a word is the root of the whole sentence. */
  public float root(int word) {
    return stretchStart[word] == 0 ? roots[word] : 0;
  }

  /** Returns the probability that a word's head is in an earlier stretch. */
  public float headInEarlierStretch(int word) {
    return roots[word] - root(word);
  }

  /** Returns the probability that a word's head is among those from a later word on. */
  public float headsFrom(int word, int later) {
    return shareAStretch(word, later) ? headsFrom[word][later - stretchStart[word]] : 0;
  }

  /** Returns the expected number of a word's dependents among those from a later word on. */
  public float dependentsFrom(int word, int later) {
    return shareAStretch(word, later) ? dependentsFrom[word][later - stretchStart[word]] : 0;
  }

  /** Returns minus the expected number of words from this one on whose head is before it. */
  public float ahead(int word) {
    return word == END ? 0 : ahead[word];
  }

  /** Returns the probability of each of the network's relations on an arc, in an array to keep. */
  public float[] relations(int dependent, int head) {
    // The hypotheses of a beam ask about the same arcs.
    if (relations[dependent] == null || relationsHead[dependent] != head) {
      relationsHead[dependent] = head;
      relations[dependent] =
          syntax.relations(
              labelledDependents[dependent], labelledHeads[head], distanceClass(dependent, head));
    }
    return relations[dependent].clone();
  }
}
