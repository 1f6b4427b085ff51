package org.sarig.internal.training;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.text.Segmenter;
import org.sarig.internal.text.Span;
import org.sarig.internal.text.TokenizedText;

/** Learns a model's segmenter from the treebank and from the plain texts of the options. */
final class SegmenterTrainer {
  private SegmenterTrainer() {}

  static Segmenter train(List<Sentence> train, TrainingOptions options, TrainingListener listener) {
    Map<String, Reader> texts = new LinkedHashMap<>();
    try {
      for (Path file : options.texts) {
        texts.computeIfAbsent(file.toString(), name -> TextInput.open(file, options.textCharset));
      }
      if (!texts.isEmpty()) {
        listener.message("Learning sentence ends from " + String.join(", ", texts.keySet()));
      }
      return Segmenter.learn(train.stream().map(SegmenterTrainer::tokenized).toList(), texts);
    } finally {
      texts.forEach(SegmenterTrainer::close);
    }
  }

  private static void close(String name, Reader text) {
    try {
      text.close();
    } catch (IOException e) {
      throw IoErrors.cannotRead(name, e);
    }
  }

  private static TokenizedText tokenized(Sentence sentence) {
    return new TokenizedText(
        sentence.text(),
        sentence.tokens().stream().map(token -> new Span(token.begin(), token.end())).toList());
  }
}
