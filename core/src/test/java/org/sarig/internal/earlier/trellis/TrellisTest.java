package org.sarig.internal.earlier.trellis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class TrellisTest {
  /** A trellis with random scores, whose paths are scored one by one. */
  private static final class Enumerated {
    final Trellis trellis;
    final double[] scores;
    List<int[]> paths = List.of(new int[0]);

    Enumerated(int order, int[] widths, long seed) {
      trellis = new Trellis(order, widths);
      scores = new Random(seed).doubles(trellis.cells(), -3, 3).toArray();
      for (int width : widths) {
        List<int[]> longer = new ArrayList<>();
        for (int[] path : paths) {
          for (int reading = 0; reading < width; reading++) {
            int[] next = Arrays.copyOf(path, path.length + 1);
            next[path.length] = reading;
            longer.add(next);
          }
        }
        paths = longer;
      }
    }

    List<Integer> cellsOf(int[] path) {
      List<Integer> cells = new ArrayList<>();
      trellis.forEachCell(
          (cell, token, depth, earlier, previous, current) -> {
            if (current == at(path, token)
                && (depth < 1 || previous == at(path, token - 1))
                && (depth < 2 || earlier == at(path, token - 2))) {
              cells.add(cell);
            }
          });
      return cells;
    }

    double score(int[] path) {
      return cellsOf(path).stream().mapToDouble(cell -> scores[cell]).sum();
    }

    private static int at(int[] path, int token) {
      return token < 0 || token == path.length ? 0 : path[token];
    }
  }

  @Property(tries = 150, seed = "7")
  void marginalsAgreeWithEnumeration(
      @ForAll @IntRange(max = 2) int order,
      @ForAll @Size(max = 5) List<@IntRange(min = 1, max = 3) Integer> widths,
      @ForAll long seed) {
    Enumerated all = new Enumerated(order, toArray(widths), seed);
    double partition = all.paths.stream().mapToDouble(path -> Math.exp(all.score(path))).sum();
    double[] expected = new double[all.scores.length];
    for (int[] path : all.paths) {
      assertThat(all.trellis.cellsOf(path)).containsExactly(toArray(all.cellsOf(path)));
      double probability = Math.exp(all.score(path)) / partition;
      all.cellsOf(path).forEach(cell -> expected[cell] += probability);
    }
    Marginals marginals = new Marginals(all.trellis, all.scores);
    assertThat(marginals.logPartition()).isCloseTo(Math.log(partition), within(1e-9));
    assertThat(marginals.byCell()).containsExactly(expected, within(1e-9));
  }

  @Property(tries = 150, seed = "7")
  void bestPathsAgreeWithEnumeration(
      @ForAll @IntRange(max = 2) int order,
      @ForAll @Size(max = 5) List<@IntRange(min = 1, max = 3) Integer> widths,
      @ForAll long seed) {
    Enumerated all = new Enumerated(order, toArray(widths), seed);
    List<int[]> expected =
        all.paths.stream().sorted(Comparator.comparingDouble(all::score).reversed()).toList();
    List<BestPaths.Path> found = new BestPaths(all.trellis, all.scores).best(7);
    assertThat(found).hasSize(Math.min(7, expected.size()));
    for (int i = 0; i < found.size(); i++) {
      assertThat(found.get(i).readings()).isEqualTo(expected.get(i));
      assertThat(found.get(i).score()).isCloseTo(all.score(expected.get(i)), within(1e-9));
    }
  }

  @Test
  void amongEqualPathsTheFirstReadingsWin() {
    int[] widths = new int[300];
    Arrays.fill(widths, 4);
    Trellis trellis = new Trellis(2, widths);
    assertThat(new BestPaths(trellis, new double[trellis.cells()]).best()).containsOnly(0);
  }

  @Test
  void extremeScoresOfALongSentenceStillGiveDistributions() {
    int[] widths = new int[2000];
    Arrays.fill(widths, 3);
    Trellis trellis = new Trellis(2, widths);
    double[] scores = new Random(1).doubles(trellis.cells(), -1e4, 1e4).toArray();
    for (double[] posteriors : new Marginals(trellis, scores).byReading()) {
      assertThat(Arrays.stream(posteriors).sum()).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void pruningKeepsTheMassWithinItsBounds() {
    double[] posteriors = {0.05, 0.6, 0.02, 0.33};
    assertThat(new Pruning(0.9, 1, 4).keep(posteriors)).containsExactly(1, 3);
    assertThat(new Pruning(0.9, 3, 4).keep(posteriors)).containsExactly(0, 1, 3);
    assertThat(new Pruning(0.9, 1, 1).keep(posteriors)).containsExactly(1);
    assertThat(new Pruning(0.9, 3, 4).keep(new double[] {1})).containsExactly(0);
  }

  private static int[] toArray(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }
}
