package org.sarig.uima.internal;

import java.io.File;
import java.lang.ref.WeakReference;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.lexicon.WordLists;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;

/**
 * Gives all annotators with the same settings one {@link Engine}, and so one cache of readings and
 * one copy of the user's lexicons, for as long as any of them lives.
 */
public final class SharedEngines {
  /** A file's time and size are part of it, so that a later pipeline sees an edited lexicon. */
  private record FileVersion(Path path, long modified, long size) {}

  private record Key(
      Model model, List<FileVersion> lexicons, @Nullable Charset encoding, int beam) {}

  private static final Map<Key, WeakReference<Engine>> ENGINES = new HashMap<>();

  private SharedEngines() {}

  public static synchronized Engine get(
      Model model, List<Path> lexicons, @Nullable Charset encoding, int beam) {
    ENGINES.values().removeIf(reference -> reference.refersTo(null));
    Key key =
        new Key(model, lexicons.stream().map(SharedEngines::version).toList(), encoding, beam);
    WeakReference<Engine> known = ENGINES.get(key);
    Engine engine = known == null ? null : known.get();
    if (engine == null) {
      engine = new Engine(model, WordLists.load(lexicons, encoding), beam);
      ENGINES.put(key, new WeakReference<>(engine));
    }
    return engine;
  }

  private static FileVersion version(Path path) {
    File file = path.toFile();
    return new FileVersion(path.toAbsolutePath(), file.lastModified(), file.length());
  }
}
