package org.sarig.internal.training;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Model;

/**
 * What the stages of one training run share.
 *
 * @param devAsLearned the dev sentences, cleaned as the training sentences are
 * @param assemble makes the model that a decoder would be saved in
 */
record Run(
    TrainingOptions options,
    TrainingListener listener,
    List<Example> train,
    LabelledLessons labelled,
    List<Example> devAsLearned,
    DevSet dev,
    Function<Decoder, Model> assemble,
    Checkpoints checkpoints) {
  Map<String, Double> score(Decoder decoder) {
    return dev.score(assemble.apply(decoder));
  }
}
