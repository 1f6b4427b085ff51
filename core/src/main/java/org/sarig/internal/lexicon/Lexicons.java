package org.sarig.internal.lexicon;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sarig.SarigException;
import org.sarig.internal.io.IoErrors;

/** Finds compiled lexicons by name or by path, and loads each once per JVM. */
public final class Lexicons {
  /** The names of the lexicons that ship in jars of their own. */
  public static final List<String> BUNDLED = List.of("hspell");

  private record Loaded(FileTime modified, long size, CompiledLexicon lexicon) {}

  private static final Map<String, CompiledLexicon> BY_NAME = new ConcurrentHashMap<>();
  private static final Map<Path, Loaded> BY_PATH = new ConcurrentHashMap<>();

  private Lexicons() {}

  public static boolean isBundled(String nameOrPath) {
    return BUNDLED.contains(nameOrPath);
  }

  /**
   * Returns a bundled lexicon, or the one in a file, which is compiled first if it is text. A file
   * that has changed is read again.
   */
  public static CompiledLexicon load(String nameOrPath) {
    if (isBundled(nameOrPath)) {
      return BY_NAME.computeIfAbsent(nameOrPath, Lexicons::readBundled);
    }
    try {
      return loadFile(Path.of(nameOrPath));
    } catch (InvalidPathException e) {
      throw new SarigException(nameOrPath + ": not a file name: " + e.getReason(), e);
    } catch (IOException e) {
      throw IoErrors.cannotRead(nameOrPath, e);
    }
  }

  private static CompiledLexicon readBundled(String name) {
    String resource = "org/sarig/lexicons/" + name + ".lexicon";
    try (InputStream in = open(resource, name)) {
      return CompiledLexicon.fromBytes(resource, in.readAllBytes());
    } catch (IOException e) {
      throw IoErrors.cannotRead(resource, e);
    }
  }

  private static InputStream open(String resource, String name) {
    InputStream in = Lexicons.class.getResourceAsStream("/" + resource);
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    if (in == null && context != null) {
      in = context.getResourceAsStream(resource);
    }
    if (in == null) {
      throw new SarigException(
          "the lexicon " + name + " is not on the class path: add org.sarig:sarig-lexicon-" + name);
    }
    return in;
  }

  private static synchronized CompiledLexicon loadFile(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new SarigException(
          path + ": no such file, and no bundled lexicon (" + String.join(", ", BUNDLED) + ")");
    }
    Path real = path.toRealPath();
    FileTime modified = Files.getLastModifiedTime(real);
    long size = Files.size(real);
    Loaded loaded = BY_PATH.get(real);
    if (loaded == null || !loaded.modified().equals(modified) || loaded.size() != size) {
      loaded = new Loaded(modified, size, LexiconFiles.load(path));
      BY_PATH.put(real, loaded);
    }
    return loaded.lexicon();
  }
}
