package org.sarig.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.sarig.SarigException;

/** Finds models and loads each once in a JVM. Nothing is ever downloaded. */
public final class Models {
  public static final String DEFAULT_VARIANT = "iahlt";
  public static final List<String> VARIANTS = List.of(DEFAULT_VARIANT, "open", "htb", "spmrl");

  /** The stamp tells a file that was trained anew from the one loaded before. */
  private record Loaded(String stamp, Model model) {}

  private interface Source {
    InputStream open() throws IOException;
  }

  private static final Map<String, Loaded> LOADED = new ConcurrentHashMap<>();

  private Models() {}

  /** Loads a bundled variant by its name, or else a file. */
  public static Model load(String variantOrPath) {
    if (VARIANTS.contains(variantOrPath)) {
      URL url = Models.class.getResource("/org/sarig/models/" + variantOrPath + ".sarig");
      if (url == null) {
        throw new SarigException(
            "the model '"
                + variantOrPath
                + "' is not on the class path: add the dependency org.sarig:sarig-model-"
                + variantOrPath);
      }
      return load(url);
    }
    try {
      Path path = Path.of(variantOrPath);
      if (!Files.exists(path)) {
        throw new SarigException(
            variantOrPath
                + ": no such model file, and no bundled model; those are "
                + String.join(", ", VARIANTS));
      }
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      String stamp = file.size() + " " + file.lastModifiedTime() + " " + file.fileKey();
      return load(
          path.toRealPath().toString(), stamp, variantOrPath, () -> Files.newInputStream(path));
    } catch (IOException | InvalidPathException e) {
      throw unreadable(variantOrPath, e);
    }
  }

  /** Loads a model from a file or from within a local jar. */
  public static Model load(URL url) {
    if (url.getProtocol().equals("file")) {
      return load(
          java.net.URLDecoder.decode(url.getPath().replace("+", "%2B"), StandardCharsets.UTF_8)
              .replaceFirst("^/(\\p{Alpha}:)", "$1"));
    }
    String place = url.toString();
    if (place.matches("(?is)(jar:)?(https?|ftp):.*")) {
      throw new SarigException(
          place + ": Sarig downloads nothing; give a file or a class path resource");
    }
    return load(place, "", place, url::openStream);
  }

  private static Model load(String key, String stamp, String place, Source source) {
    Loaded loaded =
        LOADED.compute(
            key,
            (unused, old) ->
                old != null && old.stamp.equals(stamp)
                    ? old
                    : new Loaded(stamp, read(place, source)));
    return Objects.requireNonNull(loaded).model;
  }

  private static Model read(String place, Source source) {
    try (InputStream in = source.open()) {
      return Model.read(place, in);
    } catch (IOException e) {
      throw unreadable(place, e);
    }
  }

  private static SarigException unreadable(String place, Exception cause) {
    return new SarigException(place + ": cannot read the model: " + cause.getMessage(), cause);
  }
}
