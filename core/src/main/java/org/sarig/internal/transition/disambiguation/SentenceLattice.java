package org.sarig.internal.transition.disambiguation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lattices of a sentence's tokens, top to bottom, with the readings that are still in play. */
public final class SentenceLattice {
  private final List<CodedToken> tokens;
  private final int[][] offered;
  private final float @Nullable [][] deficits;

  /**
   * Makes a pruned lattice.
   *
   * @param offered for each token, the indexes of its readings in play
   * @param deficits beside each of them, how far the standalone disambiguator put it behind the
   *     best
   */
  public SentenceLattice(List<CodedToken> tokens, int[][] offered, float @Nullable [][] deficits) {
    this.tokens = tokens;
    this.offered = offered;
    this.deficits = deficits;
  }

  /** Makes a lattice with every reading in play. */
  public static SentenceLattice whole(List<CodedToken> tokens) {
    int[][] offered = new int[tokens.size()][];
    for (int t = 0; t < offered.length; t++) {
      offered[t] = every(tokens.get(t));
    }
    return new SentenceLattice(tokens, offered, null);
  }

  /** Makes a lattice of the readings that score within a margin of the best without context. */
  static SentenceLattice narrow(List<CodedToken> tokens, float margin) {
    int[][] offered = new int[tokens.size()][];
    for (int t = 0; t < offered.length; t++) {
      float[] scores = tokens.get(t).ownScores;
      offered[t] = scores == null ? every(tokens.get(t)) : ReadingScores.within(scores, margin);
    }
    return new SentenceLattice(tokens, offered, null);
  }

  private static int[] every(CodedToken token) {
    int[] readings = new int[token.size()];
    Arrays.setAll(readings, reading -> reading);
    return readings;
  }

  /** Makes a lattice with only each token's first reading in play. */
  public static SentenceLattice settled(List<CodedToken> tokens) {
    return new SentenceLattice(tokens, new int[tokens.size()][1], new float[tokens.size()][1]);
  }

  public int size() {
    return offered.length;
  }

  public CodedToken token(int token) {
    return tokens.get(token);
  }

  /** Returns how many readings of a token are in play. */
  public int readings(int token) {
    return offered[token].length;
  }

  /** Returns a reading's index among the analyzer's readings of the token. */
  public int analyzerIndex(int token, int reading) {
    return tokens.get(token).analyzerIndex(offered[token][reading]);
  }

  /** Returns a reading's index among its coded token's readings. */
  public int codedIndex(int token, int reading) {
    return offered[token][reading];
  }

  public CodedReading coded(int token, int reading) {
    return tokens.get(token).readings[offered[token][reading]];
  }

  boolean isPruned() {
    return deficits != null;
  }

  public float deficit(int token, int reading) {
    return deficits == null ? 0 : deficits[token][reading];
  }

  /** Returns the most words that a reading of a token has. */
  public int longest(int token) {
    int longest = 0;
    for (int reading = 0; reading < readings(token); reading++) {
      longest = Math.max(longest, coded(token, reading).words.length);
    }
    return longest;
  }

  boolean lengthsDiffer(int token) {
    if (!isPruned()) {
      return tokens.get(token).lengthsDiffer;
    }
    for (int reading = 1; reading < readings(token); reading++) {
      if (coded(token, reading).words.length != coded(token, 0).words.length) {
        return true;
      }
    }
    return false;
  }

  /** Returns a copy with another token, of one reading, in a token's place. */
  public SentenceLattice forcing(int token, CodedToken only) {
    List<CodedToken> newTokens = new ArrayList<>(tokens);
    newTokens.set(token, only);
    int[][] newOffered = offered.clone();
    newOffered[token] = new int[1];
    float[][] newDeficits = deficits == null ? null : deficits.clone();
    if (newDeficits != null) {
      newDeficits[token] = new float[1];
    }
    return new SentenceLattice(newTokens, newOffered, newDeficits);
  }
}
