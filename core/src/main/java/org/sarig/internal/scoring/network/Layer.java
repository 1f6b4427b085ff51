package org.sarig.internal.scoring.network;

import java.util.Arrays;
import java.util.List;

/** A linear layer. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Layer(Matrix weights, float[] bias) {
  /** Puts layers of one input side by side. */
  static Layer joined(List<Layer> parts) {
    return new Layer(
        Matrix.joined(parts.stream().map(Layer::weights).toList()),
        Vectors.joined(parts.stream().map(Layer::bias).toList()));
  }

  int outputs() {
    return bias.length;
  }

  float[] apply(float[] input) {
    float[] output = bias.clone();
    weights.addProduct(input, output);
    return output;
  }

  float[][] applyAll(float[][] inputs) {
    float[][] outputs = biases(inputs.length);
    weights.addProducts(inputs, outputs);
    return outputs;
  }

  /** The same, taking each value of at most a negligible size for zero. */
  float[][] applyAll(float[][] inputs, float negligible) {
    float[][] outputs = biases(inputs.length);
    weights.addProducts(inputs, negligible, outputs);
    return outputs;
  }

  private float[][] biases(int count) {
    float[][] copies = new float[count][];
    Arrays.setAll(copies, unused -> bias.clone());
    return copies;
  }
}
