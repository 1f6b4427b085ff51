package org.sarig.internal.earlier.crf;

import java.util.Arrays;
import java.util.List;
import org.sarig.SarigException;
import org.sarig.internal.earlier.trellis.KeyIndex;
import org.sarig.internal.earlier.trellis.Keys;
import org.sarig.internal.earlier.trellis.Marginals;
import org.sarig.internal.earlier.trellis.Trellis;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Readings;

/** Templates and the weights of their features: a log-linear model that was trained on its own. */
final class Factor {
  /**
   * Most features of wrong paths end up with next to no weight; dropping them shrinks the model.
   */
  private static final double NEGLIGIBLE = 0.002;

  private final FactorTemplates templates;
  private final KeyIndex features = new KeyIndex();
  private float[] weights = new float[16];

  private Factor(FactorTemplates templates) {
    this.templates = templates;
  }

  Factor(FactorTemplates templates, KeyIndex allFeatures, double[] allWeights) {
    this(templates);
    for (int number = 0; number < allFeatures.size(); number++) {
      if (Math.abs(allWeights[number]) > NEGLIGIBLE) {
        put(allFeatures.key(number), (float) allWeights[number]);
      }
    }
  }

  FactorTemplates templates() {
    return templates;
  }

  /** Adds this factor's share to the score of each cell of the lattice's trellis. */
  void addScores(FeatureLattice lattice, Trellis trellis, double[] cellScores) {
    lattice.forEachFeature(
        trellis,
        (cell, feature) -> {
          int number = features.find(feature);
          if (number >= 0) {
            cellScores[cell] += weights[number];
          }
        });
  }

  /** Returns the posteriors of the lattice's readings under this factor alone. */
  double[][] posteriors(FeatureLattice lattice) {
    Trellis trellis = lattice.trellis(templates.order());
    double[] scores = new double[trellis.cells()];
    addScores(lattice, trellis, scores);
    return new Marginals(trellis, scores).byReading();
  }

  /** Returns the posterior of every reading of every token under this factor alone. */
  double[][] posteriors(List<Readings> sentence) {
    int[][] all = FeatureLattice.everyReading(sentence);
    return posteriors(new FeatureLattice(templates, sentence, all, false));
  }

  private void put(long feature, float weight) {
    int number = features.add(feature);
    if (number == weights.length) {
      weights = Arrays.copyOf(weights, 2 * number);
    }
    weights[number] = weight;
  }

  void write(SectionWriter out) {
    out.writeString(templates.text());
    out.writeCount(features.size());
    for (int number = 0; number < features.size(); number++) {
      Keys.write(features.key(number), out);
      out.writeFloat(weights[number]);
    }
  }

  static Factor read(SectionReader in) {
    String text = in.readString();
    Factor factor;
    try {
      factor = new Factor(FactorTemplates.parse(text, "its templates").get(0));
    } catch (SarigException e) {
      throw in.damaged(String.valueOf(e.getMessage()));
    }
    for (int left = in.readSize(); left > 0; left--) {
      factor.put(Keys.read(in), in.readFloat());
    }
    return factor;
  }
}
