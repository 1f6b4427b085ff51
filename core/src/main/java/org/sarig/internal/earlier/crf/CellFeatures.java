package org.sarig.internal.earlier.crf;

import java.util.Arrays;
import java.util.BitSet;
import org.sarig.internal.earlier.trellis.KeyIndex;
import org.sarig.internal.earlier.trellis.Trellis;

/**
 * The numbered features of every cell of one training sentence. A feature that all cells of a table
 * have is on every path and changes no probability, so it is left out. That is a good part of them:
 * all that is said of forms, for one, where only the tags are in doubt.
 */
final class CellFeatures {
  /** The features of a cell run from its start to the next cell's. */
  private final int[] starts;

  private final int[] features;

  /** Collects the features as keys, before they are filtered and numbered. */
  private static final class Collected implements FeatureLattice.FeatureSink {
    final int[] starts;
    long[] keys = new long[256];
    final BitSet dropped = new BitSet();
    private int size;

    Collected(FeatureLattice lattice, Trellis trellis) {
      starts = new int[trellis.cells() + 1];
      lattice.forEachFeature(trellis, this);
      for (int cell = 0; cell < trellis.cells(); cell++) {
        starts[cell + 1] += starts[cell];
      }
    }

    @Override
    public void accept(int cell, long feature) {
      if (size == keys.length) {
        keys = Arrays.copyOf(keys, 2 * size);
      }
      keys[size++] = feature;
      starts[cell + 1]++;
    }

    void dropShared(int firstCell, int endCell) {
      int[] places = new int[endCell - firstCell];
      for (int i = starts[firstCell]; i < starts[firstCell + 1]; i++) {
        int found = 0;
        while (found < places.length && (places[found] = find(keys[i], firstCell + found)) >= 0) {
          found++;
        }
        for (int j = 0; found == places.length && j < found; j++) {
          dropped.set(places[j]);
        }
      }
    }

    private int find(long key, int cell) {
      for (int i = starts[cell]; i < starts[cell + 1]; i++) {
        if (keys[i] == key && !dropped.get(i)) {
          return i;
        }
      }
      return -1;
    }
  }

  CellFeatures(FeatureLattice lattice, Trellis trellis, KeyIndex numbers) {
    Collected all = new Collected(lattice, trellis);
    trellis.forEachTable(all::dropShared);
    starts = new int[all.starts.length];
    features = new int[all.size - all.dropped.cardinality()];
    for (int cell = 0, count = 0; cell < trellis.cells(); cell++) {
      for (int i = all.starts[cell]; i < all.starts[cell + 1]; i++) {
        if (!all.dropped.get(i)) {
          features[count++] = numbers.add(all.keys[i]);
        }
      }
      starts[cell + 1] = count;
    }
  }

  /** Returns the sum of each cell's weights. */
  double[] scores(double[] weights) {
    double[] scores = new double[starts.length - 1];
    for (int cell = 0; cell < scores.length; cell++) {
      double score = 0;
      for (int i = starts[cell]; i < starts[cell + 1]; i++) {
        score += weights[features[i]];
      }
      scores[cell] = score;
    }
    return scores;
  }

  /** Adds each cell's value to the entries of its features. */
  void addTo(double[] byFeature, double[] byCell) {
    for (int cell = 0; cell < byCell.length; cell++) {
      for (int i = starts[cell]; i < starts[cell + 1]; i++) {
        byFeature[features[i]] += byCell[cell];
      }
    }
  }
}
