package org.sarig.internal.analyzer.lexicon;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sarig.SarigException;
import org.sarig.internal.base.SharedCache;
import org.sarig.internal.io.ClassPath;
import org.sarig.internal.io.FileVersion;
import org.sarig.internal.io.IoErrors;

/** Finds compiled lexicons by name or by path, and shares each among its users. */
public final class Lexicons {
  /**
   * The lexicons that ship in jars of their own, with their checksums. Models refer to them by
   * name, so a released one never changes: a changed lexicon gets a new name.
   */
  private static final Map<String, Integer> CHECKSUMS =
      Map.of("hspell", 0x039186f5, "open", 0x88c118ec);

  public static final List<String> BUNDLED = CHECKSUMS.keySet().stream().sorted().toList();

  /** By name, or by {@link FileVersion}. */
  private static final SharedCache<Object, CompiledLexicon> LOADED = new SharedCache<>();

  private Lexicons() {}

  public static boolean isBundled(String nameOrPath) {
    return BUNDLED.contains(nameOrPath);
  }

  /** Returns the checksum that a bundled lexicon had when it was released. */
  public static int releasedChecksum(String name) {
    return Objects.requireNonNull(CHECKSUMS.get(name));
  }

  /**
   * Returns a bundled lexicon, or the one in a file, which is compiled first if it is text. A file
   * that has changed is read again.
   */
  public static CompiledLexicon load(String nameOrPath) {
    if (isBundled(nameOrPath)) {
      return LOADED.get(nameOrPath, () -> readBundled(nameOrPath));
    }
    try {
      return loadFile(Path.of(nameOrPath));
    } catch (InvalidPathException e) {
      throw new SarigException(nameOrPath + ": not a file name: " + e.getReason(), e);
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

  private static InputStream open(String resource, String name) throws IOException {
    URL url = ClassPath.find(resource);
    if (url == null) {
      throw new SarigException(
          "the lexicon " + name + " is not on the class path: add org.sarig:sarig-lexicon-" + name);
    }
    return url.openStream();
  }

  private static CompiledLexicon loadFile(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new SarigException(
          path + ": no such file, and no bundled lexicon (" + String.join(", ", BUNDLED) + ")");
    }
    return LOADED.get(FileVersion.of(path), () -> LexiconFiles.load(path));
  }
}
