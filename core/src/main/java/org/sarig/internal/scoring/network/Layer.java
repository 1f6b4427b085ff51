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

  /** The same, taking each value of at most a negligible size for zero. */
  float[][] applyAll(float[][] inputs, float negligible) {
    float[][] outputs = new float[inputs.length][];
    for (int i = 0; i < inputs.length; i++) {
      outputs[i] = bias.clone();
      weights.addProduct(inputs[i], negligible, outputs[i]);
    }
    return outputs;
  }
}
