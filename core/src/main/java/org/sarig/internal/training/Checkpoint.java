package org.sarig.internal.training;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.scoring.linear.FrozenWeights;

/**
 * How far a stage of training has come.
 *
 * @param scores the deciding dev score of each epoch, if the stage is scored
 * @param best the weights of the epoch that is kept so far, if the stage is scored
 */
record Checkpoint(int epochs, List<Double> scores, @Nullable FrozenWeights best) {
  static final Checkpoint START = new Checkpoint(0, List.of(), null);

  /** The file has passed its checksum, so any bound will do that a table can hold. */
  private static final int MAX_OUTCOMES = 1 << 22;

  void write(SectionWriter out) {
    out.writeCount(epochs);
    out.writeList(scores, out::writeDouble);
    out.writeBoolean(best != null);
    if (best != null) {
      best.write(out);
    }
  }

  static Checkpoint read(SectionReader in) {
    return new Checkpoint(
        in.readCount(),
        in.readList(in::readDouble),
        in.readBoolean() ? FrozenWeights.read(in, MAX_OUTCOMES) : null);
  }
}
