package org.sarig.internal.scoring.network;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import org.sarig.internal.io.modelfile.SectionReader;

/**
 * Weights with a row for each input. A product adds scaled rows to the output, four in one loop,
 * because HotSpot turns that into vector instructions and does not do so for a dot product. Sums
 * are always taken in one order, so results do not depend on threads or processors.
 */
final class Matrix {
  private static final int TOGETHER = 12;
  private static final int BLOCK_ROWS = 32;

  private final float[][] rows;
  private final int columns;

  Matrix(float[][] rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** Reads the columns, a unit, and each weight as a 16-bit count of units. */
  static Matrix read(SectionReader in) {
    int columns = in.readSize();
    float unit = in.readFloat();
    ShortBuffer steps = ByteBuffer.wrap(in.readBytes()).asShortBuffer();
    if (columns == 0 || steps.remaining() % columns != 0) {
      throw in.damaged("a matrix has a row that is not whole");
    }
    float[][] rows = new float[steps.remaining() / columns][columns];
    short[] row = new short[columns];
    for (float[] weights : rows) {
      steps.get(row);
      for (int column = 0; column < columns; column++) {
        weights[column] = unit * row[column];
      }
    }
    return new Matrix(rows, columns);
  }

  /** Puts matrices side by side, since one product of long rows is faster than several of short. */
  static Matrix joined(List<Matrix> parts) {
    float[][] rows = new float[parts.get(0).rows()][];
    Arrays.setAll(rows, row -> Vectors.joined(parts.stream().map(part -> part.row(row)).toList()));
    return new Matrix(rows, parts.stream().mapToInt(Matrix::columns).sum());
  }

  int rows() {
    return rows.length;
  }

  int columns() {
    return columns;
  }

  /** Returns a row. It is shared: do not change it. */
  float[] row(int index) {
    return rows[index];
  }

  /** Adds the product with one input. Its zeros cost nothing, and after a ReLU most are zeros. */
  void addProduct(float[] input, float[] output) {
    addProduct(input, 0, output);
  }

  /** The same, taking each value of at most a negligible size for zero. */
  void addProduct(float[] input, float negligible, float[] output) {
    int[] used = used(input, negligible);
    addRest(input, used, addFours(input, used, 0, rows.length, output), output);
  }

  /** The same for several inputs. They take turns at a few rows, which so stay in the cache. */
  void addProducts(float[][] inputs, float negligible, float[][] outputs) {
    int[][] used = new int[inputs.length][];
    Arrays.setAll(used, i -> used(inputs[i], negligible));
    int[] done = new int[inputs.length];
    for (int first = 0; first < rows.length; first += BLOCK_ROWS) {
      int end = Math.min(rows.length, first + BLOCK_ROWS);
      for (int i = 0; i < inputs.length; i++) {
        done[i] = addFours(inputs[i], used[i], done[i], end, outputs[i]);
      }
    }
    for (int i = 0; i < inputs.length; i++) {
      addRest(inputs[i], used[i], done[i], outputs[i]);
    }
  }

  /** Lists the rows whose input is not negligible, and then four times the end of the rows. */
  private int[] used(float[] input, float negligible) {
    int limit = Float.floatToRawIntBits(Math.abs(negligible));
    int[] used = new int[rows.length + 4];
    int count = 0;
    // Without a branch, since where the zeros are cannot be predicted.
    for (int row = 0; row < rows.length; row++) {
      used[count] = row;
      count += (limit - (Float.floatToRawIntBits(input[row]) & Integer.MAX_VALUE)) >>> 31;
    }
    Arrays.fill(used, count, count + 4, rows.length);
    return used;
  }

  /** Adds whole fours of the listed rows that lie before an end, and returns how far it came. */
  private int addFours(float[] input, int[] used, int from, int end, float[] output) {
    int at = from;
    for (; used[at + 3] < end; at += 4) {
      addFour(input, used[at], used[at + 1], used[at + 2], used[at + 3], output);
    }
    return at;
  }

  private void addRest(float[] input, int[] used, int from, float[] output) {
    for (int at = from; used[at] < rows.length; at++) {
      Vectors.addScaled(input[used[at]], rows[used[at]], output);
    }
  }

  /** Adds each input's product to its output. A few rows and outputs stay in the cache together. */
  void addProducts(float[][] inputs, float[][] outputs) {
    for (int first = 0; first < inputs.length; first += TOGETHER) {
      int end = Math.min(inputs.length, first + TOGETHER);
      int row = 0;
      for (; row + 4 <= rows.length; row += 4) {
        for (int i = first; i < end; i++) {
          addFour(inputs[i], row, row + 1, row + 2, row + 3, outputs[i]);
        }
      }
      for (; row < rows.length; row++) {
        for (int i = first; i < end; i++) {
          Vectors.addScaled(inputs[i][row], rows[row], outputs[i]);
        }
      }
    }
  }

  private void addFour(float[] input, int a, int b, int c, int d, float[] output) {
    addFour(input[a], rows[a], input[b], rows[b], input[c], rows[c], input[d], rows[d], output);
  }

  private static void addFour(
      float a,
      float[] as,
      float b,
      float[] bs,
      float c,
      float[] cs,
      float d,
      float[] ds,
      float[] output) {
    for (int i = 0; i < output.length; i++) {
      output[i] += (a * as[i] + b * bs[i]) + (c * cs[i] + d * ds[i]);
    }
  }
}
