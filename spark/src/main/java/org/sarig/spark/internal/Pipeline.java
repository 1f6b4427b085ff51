package org.sarig.spark.internal;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.sarig.internal.lexicon.WordLists;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.Models;

/**
 * The settings of a run. Only they travel with a task: each executor loads the model once, on first
 * use, and all its tasks share one engine.
 *
 * @param model a variant, a path on the executors, or the name of a file sent with {@code --files}
 * @param lexicons paths, or names of sent files
 * @param beam 0 for the model's default
 */
public record Pipeline(String model, List<String> lexicons, int beam) implements Serializable {
  private static final Map<Pipeline, Engine> ENGINES = new ConcurrentHashMap<>();

  public Pipeline {
    lexicons = List.copyOf(lexicons);
    if (beam < 0) {
      throw new IllegalArgumentException("the beam's width must not be negative: " + beam);
    }
  }

  /** Returns this JVM's engine for these settings. */
  public Engine engine() {
    return ENGINES.computeIfAbsent(this, Pipeline::load);
  }

  private Engine load() {
    Model loaded = Models.load(Models.VARIANTS.contains(model) ? model : locate(model).toString());
    return new Engine(
        loaded, WordLists.load(lexicons.stream().map(Pipeline::locate).toList(), null), beam);
  }

  private static Path locate(String name) {
    Path path = Path.of(name);
    Path sent = path.isAbsolute() ? path : Path.of(SparkFiles.get(name));
    return Files.exists(sent) ? sent : path;
  }

  /** Parses a text, one sentence at each step. */
  public Stream<ParsedSentence> parse(String text) {
    Engine engine = engine();
    return engine.model().segmenter().segment(text).stream()
        .map(tokens -> ParsedSentence.of(text, tokens, engine));
  }
}
