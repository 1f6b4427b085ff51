package org.sarig.internal.transition.disambiguation;

import static org.sarig.internal.scoring.linear.Attributes.set;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.scoring.linear.WordCode;
import org.sarig.internal.scoring.linear.WordCoder;
import org.sarig.internal.text.Shapes;

/**
 * A token's readings as the ints that templates read. It depends on no sentence, so it is cached.
 */
public final class CodedToken {
  /** What templates may ask of a token. The page on templates describes each. */
  enum Attribute {
    FORM,
    LATTICE,
    TAGS,
    STARTS,
    FIRST1,
    FIRST2,
    LAST1,
    LAST2,
    SHAPE,
    START,
    PREFIX,
    PATH,
    SOURCE
  }

  static final int[] NONE = new int[Attribute.values().length];

  final CodedReading[] readings;
  final int[] values;

  final WordCode likeliestHost;
  final boolean lengthsDiffer;

  /** For each of {@link #readings}, its index among the analyzer's; null if they are all here. */
  private final int @Nullable [] indexes;

  /** What each reading scores without context, where the weights are final. */
  final float @Nullable [] ownScores;

  /** Copies a token with only some of its readings. What it shows to templates stays the same. */
  CodedToken(CodedToken all, int[] kept, float[] scores) {
    readings = new CodedReading[kept.length];
    ownScores = new float[kept.length];
    for (int r = 0; r < kept.length; r++) {
      readings[r] = all.readings[kept[r]];
      ownScores[r] = scores[kept[r]];
    }
    indexes = kept;
    values = all.values;
    likeliestHost = all.likeliestHost;
    lengthsDiffer = all.lengthsDiffer;
  }

  private CodedToken(CodedToken token, float[] scores) {
    readings = token.readings;
    indexes = token.indexes;
    values = token.values;
    likeliestHost = token.likeliestHost;
    lengthsDiffer = token.lengthsDiffer;
    ownScores = scores;
  }

  public CodedToken(Readings token, WordCoder coder, Tuning tuning) {
    readings = new CodedReading[token.all().size()];
    int lattice = 0;
    long tags = 0;
    long starts = 0;
    boolean differ = false;
    for (int r = 0; r < readings.length; r++) {
      CodedReading reading = new CodedReading(token.all().get(r), r, coder);
      readings[r] = reading;
      differ |= reading.words.length != readings[0].words.length;
      lattice += reading.get(CodedReading.Attribute.PATH);
      if (token.all().get(r).evidence().prior() >= tuning.number(Setting.LIKELY_PRIOR)) {
        tags |= bits(reading.host.get(WordCode.Attribute.TAG));
        starts |= bits(reading.get(CodedReading.Attribute.START));
      }
    }
    String key = token.key();
    CodedReading likeliest = readings[0];
    likeliestHost = likeliest.host;
    lengthsDiffer = differ;
    indexes = null;
    ownScores = null;
    values = new int[NONE.length];
    set(values, Attribute.FORM, Hashing.of(key));
    set(values, Attribute.LATTICE, lattice);
    set(values, Attribute.TAGS, Hashing.fold(tags));
    set(values, Attribute.STARTS, Hashing.fold(starts));
    set(values, Attribute.FIRST1, Hashing.first(key, 1));
    set(values, Attribute.FIRST2, Hashing.first(key, 2));
    set(values, Attribute.LAST1, Hashing.last(key, 1));
    set(values, Attribute.LAST2, Hashing.last(key, 2));
    set(values, Attribute.SHAPE, Shapes.fine(key));
    set(values, Attribute.START, likeliest.get(CodedReading.Attribute.START));
    set(values, Attribute.PREFIX, likeliest.get(CodedReading.Attribute.PREFIX));
    set(values, Attribute.PATH, likeliest.get(CodedReading.Attribute.TAGS));
    set(values, Attribute.SOURCE, likeliest.get(CodedReading.Attribute.SOURCE));
  }

  /** Sets three bits for a value, so that a union of such words names a small set. */
  private static long bits(int value) {
    return 1L << value | 1L << (value >>> 6) | 1L << (value >>> 12);
  }

  /** Returns the place of one of these readings among the analyzer's. */
  public int analyzerIndex(int reading) {
    return indexes == null ? reading : indexes[reading];
  }

  /**
   * Returns the place among these of one of the analyzer's readings; negative if it is not here.
   */
  public int codedIndex(int analyzerIndex) {
    return indexes == null ? analyzerIndex : Arrays.binarySearch(indexes, analyzerIndex);
  }

  /** Returns a prepared token with what another scorer adds to each reading in one sentence. */
  public CodedToken plus(float[] bonuses) {
    float[] scores = new float[size()];
    for (int r = 0; r < scores.length; r++) {
      scores[r] = score(r) + bonuses[r];
    }
    return new CodedToken(this, scores);
  }

  /**
   * Returns what a reading of a prepared token scores before any search; 0 if it is the only one.
   */
  public float score(int reading) {
    return ownScores == null ? 0 : ownScores[reading];
  }

  public int size() {
    return readings.length;
  }
}
