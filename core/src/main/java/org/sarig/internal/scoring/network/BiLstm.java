package org.sarig.internal.scoring.network;

import java.util.Arrays;
import java.util.List;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;

/**
 * Two LSTMs, one for each direction, whose states are added to their input. The gates of each lie
 * in PyTorch's order: input, forget, cell, output.
 */
final class BiLstm {
  /** To the gates of both directions at once, since long rows multiply faster. */
  private final Layer input;

  private final Layer ahead;
  private final Layer back;
  private final int size;

  /** A sigmoid is a tanh of half its argument, moved and scaled, so one loop serves all gates. */
  private final float[] halves;

  BiLstm(Parameters parameters, int depth, int width) {
    size = width / 2;
    input =
        Layer.joined(
            List.of(
                parameters.layer("ahead" + depth, width, 4 * size),
                parameters.layer("back" + depth, width, 4 * size)));
    ahead = parameters.layer("ahead" + depth + ".state", size, 4 * size);
    back = parameters.layer("back" + depth + ".state", size, 4 * size);
    halves = new float[4 * size];
    Arrays.fill(halves, 0.5f);
    Arrays.fill(halves, 2 * size, 3 * size, 1);
  }

  /** Returns each input's share in the gates, which its neighbours do not change. */
  float[][] gates(float[][] inputs, Tuning tuning) {
    return input.applyAll(inputs, tuning.number(Setting.NEGLIGIBLE_INPUT));
  }

  /** Adds each token's two states to the halves of its vector. */
  void addStates(float[][] gates, float[][] vectors, Tuning tuning) {
    float negligible = tuning.number(Setting.NEGLIGIBLE_STATE);
    addStates(false, gates, vectors, negligible);
    addStates(true, gates, vectors, negligible);
  }

  private void addStates(
      boolean backwards, float[][] allGates, float[][] vectors, float negligible) {
    Layer state = backwards ? back : ahead;
    float[] gates = new float[4 * size];
    float[] cell = new float[size];
    float[] hidden = new float[size];
    int offset = backwards ? size : 0;
    for (int step = 0; step < vectors.length; step++) {
      int token = backwards ? vectors.length - 1 - step : step;
      System.arraycopy(allGates[token], 4 * offset, gates, 0, gates.length);
      state.weights().addProduct(hidden, negligible, gates);
      advance(gates, state.bias(), cell, hidden);
      float[] vector = vectors[token];
      for (int i = 0; i < size; i++) {
        vector[offset + i] += hidden[i];
      }
    }
  }

  private void advance(float[] gates, float[] bias, float[] cell, float[] hidden) {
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
