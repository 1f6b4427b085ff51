package org.sarig.internal.earlier.trellis;

import java.util.Arrays;

/**
 * The shape of a sausage lattice under a Markov model: each token has some readings, and a score
 * may look at the readings of up to {@code order} tokens before it.
 *
 * <p>Scores live in <em>cells</em>. A token has a table of depth 0 with a cell per reading, one of
 * depth 1 with a cell per reading and previous reading, and so on. A path scores the sum of its
 * cells. A closing token with one reading follows the sentence, and the tokens before the sentence
 * have one reading too.
 *
 * <p>An <em>edge</em> is a cell of a token's deepest table. Cells are numbered with the current
 * reading as the last digit, so an edge's number modulo a table's size is its cell in that table,
 * and modulo the number of states it is the state that the edge leads to.
 */
public final class Trellis {
  public static final int MAX_ORDER = 2;

  /** Receives cells in the order of their numbers. Readings beyond the depth are given as 0. */
  public interface CellVisitor {
    void visit(int cell, int token, int depth, int earlier, int previous, int current);
  }

  /** Receives the cells of a table as a range. */
  public interface TableVisitor {
    void visit(int firstCell, int endCell);
  }

  private final int order;
  private final int[] widths;
  private final int[] tableStarts;

  /** Lays out the cells, given the number of readings of each token. */
  public Trellis(int order, int[] readingCounts) {
    this.order = order;
    widths = Arrays.copyOf(readingCounts, readingCounts.length + 1);
    widths[readingCounts.length] = 1;
    tableStarts = new int[widths.length * (order + 1) + 1];
    int table = 0;
    for (int token = 0; token < widths.length; token++) {
      int size = 1;
      for (int depth = 0; depth <= order; depth++, table++) {
        size = Math.multiplyExact(size, width(token - depth));
        tableStarts[table + 1] = Math.addExact(tableStarts[table], size);
      }
    }
  }

  /**
   * Returns the depth of the table that holds a score which looks {@code reach} words back from the
   * word at {@code position} in the current reading.
   */
  public static int depthOf(int position, int reach, int previousLength) {
    if (reach <= position) {
      return 0;
    }
    return reach - position <= previousLength ? 1 : 2;
  }

  /** Returns the number of tokens, without the closing one. */
  public int tokens() {
    return widths.length - 1;
  }

  public int cells() {
    return tableStarts[tableStarts.length - 1];
  }

  /** Visits the tables. Every path has exactly one cell of each. */
  public void forEachTable(TableVisitor visitor) {
    for (int table = 0; table + 1 < tableStarts.length; table++) {
      visitor.visit(tableStarts[table], tableStarts[table + 1]);
    }
  }

  public void forEachCell(CellVisitor visitor) {
    int cell = 0;
    for (int token = 0; token < widths.length; token++) {
      for (int depth = 0; depth <= order; depth++) {
        int earlierWidth = depth >= 2 ? width(token - 2) : 1;
        int previousWidth = depth >= 1 ? width(token - 1) : 1;
        for (int earlier = 0; earlier < earlierWidth; earlier++) {
          for (int previous = 0; previous < previousWidth; previous++) {
            for (int current = 0; current < widths[token]; current++) {
              visitor.visit(cell++, token, depth, earlier, previous, current);
            }
          }
        }
      }
    }
  }

  /** Returns the cells of the path that takes the given reading of each token. */
  public int[] cellsOf(int[] path) {
    int[] cells = new int[tableStarts.length - 1];
    int edge = 0;
    for (int token = 0; token < widths.length; token++) {
      edge = (edge * widths[token] + (token < path.length ? path[token] : 0)) % edges(token);
      for (int depth = 0; depth <= order; depth++) {
        cells[token * (order + 1) + depth] = start(token, depth) + edge % size(token, depth);
      }
    }
    return cells;
  }

  /** Picks the values of depth 0 out of an array by cell, by token and reading. */
  public double[][] byReading(double[] byCell) {
    double[][] values = new double[tokens()][];
    for (int token = 0; token < values.length; token++) {
      values[token] = Arrays.copyOfRange(byCell, start(token, 0), start(token, 0) + widths[token]);
    }
    return values;
  }

  int width(int token) {
    return token < 0 ? 1 : widths[token];
  }

  int edges(int token) {
    return size(token, order);
  }

  int statesAfter(int token) {
    return order == 0 ? 1 : size(token, order - 1);
  }

  /** Returns the score of each edge of a token: the sum of its cells. */
  double[] edgeScores(int token, double[] cellScores) {
    int first = start(token, order);
    double[] edges = Arrays.copyOfRange(cellScores, first, first + edges(token));
    for (int depth = 0; depth < order; depth++) {
      int start = start(token, depth);
      int size = size(token, depth);
      for (int block = 0; block < edges.length; block += size) {
        for (int i = 0; i < size; i++) {
          edges[block + i] += cellScores[start + i];
        }
      }
    }
    return edges;
  }

  /** Adds the value of each edge of a token to its cells. */
  void addToCells(int token, double[] edges, double[] byCell) {
    for (int depth = 0; depth <= order; depth++) {
      int start = start(token, depth);
      int size = size(token, depth);
      for (int block = 0; block < edges.length; block += size) {
        for (int i = 0; i < size; i++) {
          byCell[start + i] += edges[block + i];
        }
      }
    }
  }

  private int start(int token, int depth) {
    return tableStarts[token * (order + 1) + depth];
  }

  private int size(int token, int depth) {
    int table = token * (order + 1) + depth;
    return tableStarts[table + 1] - tableStarts[table];
  }
}
