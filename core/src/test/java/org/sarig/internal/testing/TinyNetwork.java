package org.sarig.internal.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.sarig.internal.analyzer.ForeignReadings;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.model.Model;
import org.sarig.internal.scoring.network.Network;
import org.sarig.internal.scoring.network.SentenceScores;
import org.sarig.internal.training.TrainingOptions;

/** The committed network that distil trained on the toy grammar, and a model around it. */
public final class TinyNetwork {
  private static Model model;

  private TinyNetwork() {}

  public static byte[] resource(String name) {
    try (InputStream in = TinyNetwork.class.getResourceAsStream("/network/" + name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Network network() {
    return Network.read("tiny.network", new ByteArrayInputStream(resource("tiny.network")));
  }

  public static synchronized Model model() {
    if (model == null) {
      model = train(options -> {});
    }
    return model;
  }

  /** Trains around the network's file, which is gone by the time that the model is used. */
  public static Model train(Consumer<TrainingOptions> choose) {
    try {
      Path file = Files.write(Files.createTempFile("tiny", ".network"), resource("tiny.network"));
      try {
        byte[] saved =
            TinyModels.train(choose.andThen(o -> o.useNetwork(file.toString()))).toBytes();
        return Model.read("tiny.sarig", new ByteArrayInputStream(saved));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Scores a sentence whose tokens each have one reading: their words. */
  public static SentenceScores score(Network network, Sentence sentence) {
    return new SentenceScores(
        network,
        sentence.tokens().stream()
            .map(
                token ->
                    network.prepare(
                        token.form(), ForeignReadings.only(token.form(), token.morphemes()).all()))
            .toList(),
        Tuning.USUAL);
  }
}
