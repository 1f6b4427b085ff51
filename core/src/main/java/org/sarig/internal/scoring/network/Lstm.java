package org.sarig.internal.scoring.network;

import java.util.Arrays;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;

/** One direction of an LSTM. Its gates lie in PyTorch's order: input, forget, cell, output. */
final class Lstm {
  private final Layer input;
  private final Layer state;
  private final boolean backwards;
  private final int size;

  /** A sigmoid is a tanh of half its argument, moved and scaled, so one loop serves all gates. */
  private final float[] halves;

  Lstm(Parameters parameters, String name, int width, boolean backwards) {
    this.backwards = backwards;
    size = width / 2;
    input = parameters.layer(name, width, 4 * size);
    state = parameters.layer(name + ".state", size, 4 * size);
    halves = new float[4 * size];
    Arrays.fill(halves, 0.5f);
    Arrays.fill(halves, 2 * size, 3 * size, 1);
  }

  /** Adds each token's state to this direction's half of its output. */
  void addStates(float[][] inputs, float[][] outputs, Tuning tuning) {
    float[][] allGates = input.applyAll(inputs, tuning.number(Setting.NEGLIGIBLE_INPUT));
    float negligible = tuning.number(Setting.NEGLIGIBLE_STATE);
    float[] cell = new float[size];
    float[] hidden = new float[size];
    int offset = backwards ? size : 0;
    for (int step = 0; step < inputs.length; step++) {
      int token = backwards ? inputs.length - 1 - step : step;
      state.weights().addProduct(hidden, negligible, allGates[token]);
      advance(allGates[token], cell, hidden);
      float[] output = outputs[token];
      for (int i = 0; i < size; i++) {
        output[offset + i] += hidden[i];
      }
    }
  }

  private void advance(float[] gates, float[] cell, float[] hidden) {
    float[] bias = state.bias();
    for (int i = 0; i < gates.length; i++) {
      gates[i] = (gates[i] + bias[i]) * halves[i];
    }
    Vectors.tanh(gates);
    for (int i = 0; i < size; i++) {
      cell[i] = 0.5f * ((gates[size + i] + 1) * cell[i] + (gates[i] + 1) * gates[2 * size + i]);
    }
    System.arraycopy(cell, 0, hidden, 0, size);
    Vectors.tanh(hidden);
    for (int i = 0; i < size; i++) {
      hidden[i] *= 0.5f * (gates[3 * size + i] + 1);
    }
  }
}
