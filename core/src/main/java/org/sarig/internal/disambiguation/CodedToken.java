package org.sarig.internal.disambiguation;

import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.Readings;
import org.sarig.internal.analyzer.Shapes;
import org.sarig.internal.analyzer.WordCode;
import org.sarig.internal.analyzer.WordCoder;
import org.sarig.internal.search.Hashing;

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

  /** Readings with a lower prior say nothing about the token to its neighbours. */
  private static final float LIKELY = 0.1f;

  final CodedReading[] readings;
  final int[] values;

  /** What each reading scores without context, where the weights are final. */
  float @Nullable [] ownScores;

  public CodedToken(Readings token, WordCoder coder) {
    readings = new CodedReading[token.all().size()];
    int lattice = 0;
    long tags = 0;
    long starts = 0;
    for (int r = 0; r < readings.length; r++) {
      CodedReading reading = new CodedReading(token.all().get(r), r, coder);
      readings[r] = reading;
      lattice += reading.get(CodedReading.Attribute.PATH);
      if (token.all().get(r).evidence().prior() >= LIKELY) {
        tags |= bits(reading.host.get(WordCode.Attribute.TAG));
        starts |= bits(reading.get(CodedReading.Attribute.START));
      }
    }
    String key = token.key();
    CodedReading likeliest = readings[0];
    values =
        new int[] {
          Hashing.of(key),
          lattice,
          Hashing.fold(tags),
          Hashing.fold(starts),
          Hashing.first(key, 1),
          Hashing.first(key, 2),
          Hashing.last(key, 1),
          Hashing.last(key, 2),
          Shapes.fine(key),
          likeliest.get(CodedReading.Attribute.START),
          likeliest.get(CodedReading.Attribute.PREFIX),
          likeliest.get(CodedReading.Attribute.TAGS),
          likeliest.get(CodedReading.Attribute.SOURCE)
        };
  }

  /** Sets three bits for a value, so that a union of such words names a small set. */
  private static long bits(int value) {
    return 1L << value | 1L << (value >>> 6) | 1L << (value >>> 12);
  }

  public CodedReading reading(int index) {
    return readings[index];
  }

  public int size() {
    return readings.length;
  }
}
