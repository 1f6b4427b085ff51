package org.sarig.internal.testing;

import java.util.function.Consumer;
import org.sarig.internal.model.Model;
import org.sarig.internal.training.Trainer;
import org.sarig.internal.training.TrainingListener;
import org.sarig.internal.training.TrainingOptions;

/** Models trained in memory on {@link TinyTreebank}, in about a second. */
public final class TinyModels {
  private static Model joint;

  private TinyModels() {}

  public static synchronized Model joint() {
    if (joint == null) {
      joint = train(options -> {});
    }
    return joint;
  }

  /** Trains with a few epochs and the caller's other options. */
  public static Model train(Consumer<TrainingOptions> choose) {
    return Trainer.train(
        TinyTreebank.sentences(150, 1),
        TinyTreebank.sentences(20, 2),
        options(choose),
        TrainingListener.SILENT);
  }

  public static TrainingOptions options(Consumer<TrainingOptions> choose) {
    TrainingOptions options = new TrainingOptions();
    options.properties.put("language", "he");
    options.mdEpochs = 3;
    options.epochs = 3;
    options.jackknife = 3;
    choose.accept(options);
    return options;
  }
}
