package org.sarig.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.Models;
import picocli.CommandLine.Option;

/** The options of every command that runs a model. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "NAME|PATH",
      description = "iahlt, open, fast, htb, spmrl, or a model file (default: ${DEFAULT-VALUE}).")
  private String model = Models.DEFAULT_VARIANT;

  @Option(
      names = "--lexicon",
      paramLabel = "PATH",
      description =
          "Your own words: TSV (form, lemma, tag, features), CoNLL-UL or compiled. May be repeated.")
  private List<Path> lexicons = new ArrayList<>();

  @Option(
      names = "--beam",
      paramLabel = "N",
      converter = Count.class,
      description = "How many analyses the search keeps; 1 is fastest. Default: the model's.")
  private int beam;

  @Option(
      names = "--probabilities",
      description = "Give each word the probability that it is right, in MISC.")
  private boolean probabilities;

  String model() {
    return model;
  }

  List<Path> lexicons() {
    return lexicons;
  }

  /** Returns the beam's width, or 0 for the model's default. */
  int beam() {
    return beam;
  }

  boolean wantsProbabilities() {
    return probabilities;
  }

  void checkProbabilities(Model loaded) {
    if (probabilities && !loaded.decoder().givesProbabilities()) {
      throw new SarigException(
          model
              + ": this model gives no probabilities; one with a network does, and so does a CRF");
    }
  }

  Engine engine(Model loaded, @Nullable Charset lexiconCharset) {
    Engine engine = Engine.shared(loaded, lexicons, lexiconCharset, beam);
    checkProbabilities(loaded);
    return probabilities ? engine.withProbabilities() : engine;
  }
}
