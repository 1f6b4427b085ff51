package org.sarig.internal.scoring.network;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.sarig.internal.io.modelfile.SectionReader;

/**
 * The table that knows the words: a token or a word is the sum of the rows that its features hash
 * to. The features are part of the network's format, and {@code rows.py} in distil has the same.
 */
final class HashedRows {
  /** A longer token is read by its two ends, so that an address does not drown the sum. */
  private static final int LONGEST = 24;

  private final int width;
  private final byte[] steps;
  private final float[] units;

  /** Reads the width, each weight as an 8-bit count of units, and each row's unit. */
  HashedRows(SectionReader in) {
    width = in.readSize();
    steps = in.readBytes();
    FloatBuffer stored = ByteBuffer.wrap(in.readBytes()).asFloatBuffer();
    units = new float[stored.remaining()];
    stored.get(units);
    if (steps.length == 0 || steps.length != (long) width * units.length) {
      throw in.damaged("the table has a row that is not whole");
    }
  }

  int width() {
    return width;
  }

  float[] sum(int[] rows) {
    float[] sum = new float[width];
    for (int row : rows) {
      float unit = units[row];
      for (int i = 0, at = row * width; i < width; i++) {
        sum[i] += unit * steps[at + i];
      }
    }
    return sum;
  }

  /** Multiplies a row with the values from {@code from} on. */
  float dot(int row, float[] values, int from) {
    float sum = 0;
    for (int i = 0, at = row * width; i < width; i++) {
      sum += values[from + i] * steps[at + i];
    }
    return units[row] * sum;
  }

  /** The token, its shape, its ends, its trigrams, and each stem that a prefix may leave of it. */
  int[] ofToken(String token, Collection<String> stems) {
    int[] text = plain(token);
    IntStream.Builder rows = IntStream.builder();
    rows.add(row("w", text, 0, text.length));
    rows.add(row("s" + shape(token)));
    for (int n = 1; n < Math.min(4, text.length); n++) {
      rows.add(row("b", text, 0, n));
    }
    for (int n = 1; n < Math.min(5, text.length); n++) {
      rows.add(row("e", text, text.length - n, text.length));
    }
    int[] marked = new int[text.length + 2];
    System.arraycopy(text, 0, marked, 1, text.length);
    marked[0] = '<';
    marked[text.length + 1] = '>';
    for (int at = 0; at < text.length; at++) {
      rows.add(row("t", marked, at, at + 3));
    }
    stems.forEach(stem -> rows.add(ofStem(stem)));
    return rows.build().toArray();
  }

  int ofStem(String stem) {
    int[] text = plain(stem);
    return row("h", text, 0, text.length);
  }

  int[] ofWord(String word) {
    int[] text = plain(word);
    return new int[] {
      row("h", text, 0, text.length),
      row("B", text, 0, Math.min(2, text.length)),
      row("E", text, Math.max(0, text.length - 2), text.length),
      row("L" + Math.min(text.length, 8), text, 0, Math.min(1, text.length))
    };
  }

  /** Returns the code points, with 0 for every digit and with small Latin letters. */
  private static int[] plain(String word) {
    int count = word.codePointCount(0, word.length());
    int[] text = new int[Math.min(count, LONGEST)];
    for (int i = 0, at = 0; i < text.length; i++) {
      if (i == LONGEST / 2 && count > LONGEST) {
        at = word.offsetByCodePoints(word.length(), -LONGEST / 2);
      }
      int c = word.codePointAt(at);
      at += Character.charCount(c);
      text[i] = c >= '0' && c <= '9' ? '0' : c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
    }
    return text;
  }

  private static String shape(String token) {
    StringBuilder shape = new StringBuilder();
    for (int i = 0, at = 0, previous = -1; i < LONGEST && at < token.length(); i++) {
      int c = token.codePointAt(at);
      at += Character.charCount(c);
      int kind =
          switch (Character.getType(c)) {
            case Character.UPPERCASE_LETTER -> 'A';
            case Character.LOWERCASE_LETTER -> 'a';
            case Character.OTHER_LETTER -> 'x';
            case Character.DECIMAL_DIGIT_NUMBER -> '0';
            default -> c;
          };
      if (kind != previous) {
        shape.appendCodePoint(kind);
      }
      previous = kind;
    }
    return shape.toString();
  }

  private int row(String kind, int[] text, int from, int to) {
    return row(kind + new String(text, from, to - from));
  }

  private int row(String feature) {
    CRC32 crc = new CRC32();
    crc.update(feature.getBytes(StandardCharsets.UTF_8));
    return (int) (crc.getValue() % units.length);
  }
}
