package org.sarig.internal.training;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.io.formats.TextReaders;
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

  /**
   * Says how the segmenter does on the dev sentences: each alone, as one text, and without stops.
   */
  static String describe(Segmenter segmenter, List<Sentence> dev) {
    List<Sentence> gold = dev.stream().map(Sentence::bare).toList();
    List<Sentence> alone = new ArrayList<>();
    gold.forEach(
        sentence ->
            alone.addAll(
                TextReaders.sentences(sentence.text(), segmenter.segmentLine(sentence.text()))));
    Map<String, Double> running = scoreRunning(segmenter, gold);
    return String.format(
        Locale.ROOT,
        "Segmenter on dev: Tokens %.2f from lines; Tokens %.2f and Sentences %.2f from running text; Sentences %.2f without stops",
        Evaluation.of(gold, alone).scores().get("Tokens"),
        running.get("Tokens"),
        running.get("Sentences"),
        scoreRunning(segmenter, gold.stream().map(SegmenterTrainer::withoutStops).toList())
            .get("Sentences"));
  }

  private static Map<String, Double> scoreRunning(Segmenter segmenter, List<Sentence> gold) {
    String text = gold.stream().map(Sentence::text).collect(Collectors.joining(" "));
    return Evaluation.of(gold, TextReaders.sentences(text, segmenter.segment(text))).scores();
  }

  private static Sentence withoutStops(Sentence sentence) {
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      if (!token.form().matches("[.?!…]+")) {
        tokens.add(new Token(token.form(), text.length(), token.spaceAfter()));
        text.append(token.form());
      }
      text.append(token.spaceAfter() ? " " : "");
    }
    return new Sentence("", text.toString(), tokens);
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
