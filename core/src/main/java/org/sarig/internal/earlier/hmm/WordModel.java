package org.sarig.internal.earlier.hmm;

import org.sarig.internal.earlier.trellis.Keys;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * The probability of a word given its tag. It backs off to a model of how the tag's words are
 * spelled, letter by letter from the end, so that an unknown word is judged by its ending and its
 * length.
 */
public final class WordModel {
  /** Letters further from the end are ignored, so that a huge word's probability stays above 0. */
  private static final int LETTERS = 24;

  private static final double ANY_LETTER = 0.01;
  private static final int WORD_EDGE = -1;
  private static final long SPELLING = Keys.of("\tspelling");

  private final BackoffCounts counts;

  public WordModel() {
    this(new BackoffCounts());
  }

  private WordModel(BackoffCounts counts) {
    this.counts = counts;
  }

  public void add(long tag, String word) {
    if (counts.add(tag, Keys.of(word), 1)) {
      for (int i = word.length() - 1; i >= Math.max(-1, word.length() - LETTERS); i--) {
        for (long context : contexts(tag, word, i)) {
          counts.add(context, letter(word, i), 1);
        }
      }
    }
  }

  public double logProbability(long tag, String word) {
    double spelling = 1;
    for (int i = word.length() - 1; i >= Math.max(-1, word.length() - LETTERS); i--) {
      double probability = ANY_LETTER;
      for (long context : contexts(tag, word, i)) {
        probability = counts.probability(context, letter(word, i), probability);
      }
      spelling *= probability;
    }
    return Math.log(Math.max(counts.probability(tag, Keys.of(word), spelling), Double.MIN_NORMAL));
  }

  /** Returns the contexts of a letter, from the most general to the most specific. */
  private static long[] contexts(long tag, String word, int position) {
    long next = Keys.join(SPELLING, letter(word, position + 1));
    long nextInTag = Keys.join(next, tag);
    return new long[] {SPELLING, next, nextInTag, Keys.join(nextInTag, letter(word, position + 2))};
  }

  private static int letter(String word, int position) {
    return position >= 0 && position < word.length() ? word.charAt(position) : WORD_EDGE;
  }

  public void write(SectionWriter out) {
    counts.write(out);
  }

  public static WordModel read(SectionReader in) {
    return new WordModel(BackoffCounts.read(in));
  }
}
