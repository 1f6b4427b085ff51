package org.sarig.internal.earlier.trellis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The best paths of a trellis. A Viterbi pass from the end finds the best way on from every state.
 * An A* search then extends the partial path that has given up least against that. Among equal
 * paths, those with earlier readings come first.
 */
public final class BestPaths {
  /** A reading for each token, and their score. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Path(int[] readings, double score) {}

  private record Partial(
      @Nullable Partial before, int length, int reading, int state, double regret) {}

  // Longer paths first among equals: with many ties the search would else go breadth first.
  private static final Comparator<Partial> PROMISE =
      Comparator.comparingDouble(Partial::regret)
          .thenComparingInt(partial -> -partial.length())
          .thenComparingInt(Partial::reading);

  private final Trellis trellis;
  private final double[][] edgeScores;
  private final double[][] bestFrom;

  public BestPaths(Trellis trellis, double[] cellScores) {
    this.trellis = trellis;
    int steps = trellis.tokens() + 1;
    edgeScores = new double[steps][];
    bestFrom = new double[steps + 1][];
    bestFrom[steps] = new double[trellis.statesAfter(steps - 1)];
    for (int token = steps - 1; token >= 0; token--) {
      edgeScores[token] = trellis.edgeScores(token, cellScores);
      int width = trellis.width(token);
      double[] best = new double[trellis.edges(token) / width];
      Arrays.fill(best, Double.NEGATIVE_INFINITY);
      for (int edge = 0; edge < edgeScores[token].length; edge++) {
        best[edge / width] = Math.max(best[edge / width], bestThrough(token, edge));
      }
      bestFrom[token] = best;
    }
  }

  public int[] best() {
    return best(1).get(0).readings();
  }

  /** Returns the {@code count} best paths, or all if there are fewer, the best first. */
  public List<Path> best(int count) {
    List<Path> paths = new ArrayList<>();
    PriorityQueue<Partial> agenda = new PriorityQueue<>(PROMISE);
    agenda.add(new Partial(null, 0, 0, 0, 0));
    while (paths.size() < count && !agenda.isEmpty()) {
      Partial partial = agenda.remove();
      int token = partial.length();
      if (token == trellis.tokens()) {
        paths.add(new Path(readingsOf(partial), bestFrom[0][0] - partial.regret()));
        continue;
      }
      for (int reading = 0; reading < trellis.width(token); reading++) {
        int edge = partial.state() * trellis.width(token) + reading;
        double loss = bestFrom[token][partial.state()] - bestThrough(token, edge);
        int state = edge % trellis.statesAfter(token);
        agenda.add(new Partial(partial, token + 1, reading, state, partial.regret() + loss));
      }
    }
    return paths;
  }

  private double bestThrough(int token, int edge) {
    double[] after = bestFrom[token + 1];
    return edgeScores[token][edge] + after[edge % after.length];
  }

  private static int[] readingsOf(Partial whole) {
    int[] readings = new int[whole.length()];
    for (Partial step = whole; step != null && step.length() > 0; step = step.before()) {
      readings[step.length() - 1] = step.reading();
    }
    return readings;
  }
}
