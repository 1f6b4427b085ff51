package org.sarig.spark.internal;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.LexiconWarnings;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.Models;
import org.slf4j.LoggerFactory;

/**
 * The settings of a run. Only they travel with a task: each executor loads the model once, on first
 * use, and all its tasks share it and its cache.
 */
public final class Pipeline implements Serializable {
  private static final long serialVersionUID = 1;

  /** The models of which this JVM has said that they only tag. */
  private static final Set<String> REPORTED = ConcurrentHashMap.newKeySet();

  /** What came of loading the model and the word lists. */
  public record Trial(List<String> warnings, @Nullable String error) implements Serializable {}

  private final String model;
  private final List<String> lexicons;
  private final int beam;
  private transient volatile @Nullable Engine engine;

  /**
   * Makes the settings.
   *
   * @param model a variant, a path on the executors, or the name of a file sent with {@code
   *     --files}
   * @param lexicons paths, or names of sent files
   * @param beam 0 for the model's default
   */
  public Pipeline(String model, List<String> lexicons, int beam) {
    this.model = model;
    this.lexicons = List.copyOf(lexicons);
    this.beam = beam;
    if (beam < 0) {
      throw new IllegalArgumentException("the beam's width must not be negative: " + beam);
    }
  }

  public String model() {
    return model;
  }

  public List<String> lexicons() {
    return lexicons;
  }

  public int beam() {
    return beam;
  }

  /** Returns this JVM's engine for these settings. */
  public Engine engine() {
    Engine loaded = engine;
    if (loaded == null) {
      loaded = load();
      engine = loaded;
    }
    return loaded;
  }

  /** Loads the engine, and returns what there is to say of that. */
  public Trial trial() {
    List<String> warnings = new ArrayList<>();
    try {
      if (!parses(LexiconWarnings.sendingTo(warnings::add, this::engine))) {
        warnings.add(onlyTags());
      }
      return new Trial(warnings, null);
    } catch (SarigException | InvalidPathException e) {
      return new Trial(warnings, String.valueOf(e.getMessage()));
    }
  }

  /** Logs, once in a JVM, that the model builds no trees, if that is so. */
  public Pipeline loggingIfOnlyTags() {
    if (!parses(engine()) && REPORTED.add(model)) {
      LoggerFactory.getLogger(Pipeline.class).warn(onlyTags());
    }
    return this;
  }

  private String onlyTags() {
    return model + ": this model builds no dependency trees, so the text is only tagged";
  }

  /** Says whether rows get heads and relations. They have no place for phrases. */
  public static boolean parses(Engine engine) {
    return engine.model().decoder().syntax() == Decoder.Syntax.DEPENDENCIES;
  }

  private Engine load() {
    Model loaded = Models.load(Models.VARIANTS.contains(model) ? model : locate(model).toString());
    return Engine.shared(loaded, lexicons.stream().map(Pipeline::locate).toList(), null, beam);
  }

  private static Path locate(String name) {
    Path path = Path.of(name);
    Path sent = path.isAbsolute() ? path : Path.of(SparkFiles.get(name));
    return Files.exists(sent) ? sent : path;
  }

  /** Parses a text, one sentence at each step. */
  public Stream<ParsedSentence> parse(String text) {
    Engine loaded = engine();
    return loaded.model().segmenter().segment(text).stream()
        .map(tokens -> ParsedSentence.of(text, tokens, loaded));
  }
}
