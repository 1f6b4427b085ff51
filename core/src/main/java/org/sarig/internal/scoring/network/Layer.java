package org.sarig.internal.scoring.network;

import java.util.Arrays;

/** A linear layer. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Layer(Matrix weights, float[] bias) {
  int outputs() {
    return bias.length;
  }

  float[] apply(float[] input) {
    float[] output = bias.clone();
    weights.addProduct(input, output);
    return output;
  }

  float[][] applyAll(float[][] inputs) {
    float[][] outputs = new float[inputs.length][];
    Arrays.setAll(outputs, unused -> bias.clone());
    weights.addProducts(inputs, outputs);
    return outputs;
  }

  /** The same for inputs that come from a ReLU, whose zeros are worth passing over. */
  float[][] applyToSparse(float[][] inputs) {
    float[][] outputs = new float[inputs.length][];
    Arrays.setAll(outputs, i -> apply(inputs[i]));
    return outputs;
  }
}
