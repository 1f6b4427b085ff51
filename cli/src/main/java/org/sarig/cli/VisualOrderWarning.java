package org.sarig.cli;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.text.VisualOrder;

/** Passes sentences on, and warns once if their Hebrew is reversed. */
final class VisualOrderWarning implements SentenceReader {
  private final Inputs inputs;
  private final Consumer<String> warn;
  private final VisualOrder order = new VisualOrder();

  VisualOrderWarning(Inputs inputs, Consumer<String> warn) {
    this.inputs = inputs;
    this.warn = warn;
  }

  @Override
  public @Nullable Sentence read() {
    Sentence sentence = inputs.read();
    if (sentence != null) {
      for (Token token : sentence.tokens()) {
        if (order.isShownBy(token.form())) {
          warn.accept(inputs.place() + ": " + VisualOrder.WARNING);
        }
      }
    }
    return sentence;
  }
}
