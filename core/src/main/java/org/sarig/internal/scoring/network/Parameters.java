package org.sarig.internal.scoring.network;

import java.util.HashMap;
import java.util.Map;
import org.sarig.internal.io.modelfile.SectionReader;

/** A network file's matrices by name. Each is checked against the shape that its user expects. */
final class Parameters {
  /** Stands for a size that the matrix itself decides. */
  static final int ANY = -1;

  private final SectionReader in;
  private final Map<String, Matrix> matrices = new HashMap<>();

  Parameters(SectionReader in) {
    this.in = in;
    for (int left = in.readSize(); left > 0; left--) {
      matrices.put(in.readString(), Matrix.read(in));
    }
  }

  boolean has(String name) {
    return matrices.containsKey(name);
  }

  Matrix matrix(String name, int rows, int columns) {
    Matrix matrix = matrices.get(name);
    if (matrix == null
        || (rows != ANY && matrix.rows() != rows)
        || (columns != ANY && matrix.columns() != columns)) {
      throw in.damaged("the matrix " + name + " is missing or has the wrong shape");
    }
    return matrix;
  }

  float[] vector(String name, int size) {
    return matrix(name, 1, size).row(0);
  }

  Layer layer(String name, int inputs, int outputs) {
    Matrix weights = matrix(name, inputs, outputs);
    return new Layer(weights, vector(name + ".bias", weights.columns()));
  }
}
