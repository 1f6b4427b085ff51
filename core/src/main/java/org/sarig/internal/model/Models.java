package org.sarig.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.sarig.SarigException;
import org.sarig.internal.base.SharedCache;
import org.sarig.internal.io.CompressedInput;
import org.sarig.internal.io.FileVersion;

/** Finds models, and shares each among its users. Nothing is ever downloaded. */
public final class Models {
  public static final List<String> VARIANTS = List.of("iahlt", "open", "fast", "htb", "spmrl");

  /** With neither installed it is iahlt, so that the error names the usual dependency. */
  public static final String DEFAULT_VARIANT =
      !isInstalled("iahlt") && isInstalled("open") ? "open" : "iahlt";

  private interface Source {
    InputStream open() throws IOException;
  }

  /** By {@link FileVersion}, or by URL for a model in a jar. */
  private static final SharedCache<Object, Model> LOADED = new SharedCache<>();

  private Models() {}

  /** Says whether the jar of a bundled variant is on the class path. */
  public static boolean isInstalled(String variant) {
    return Models.class.getResource("/org/sarig/models/" + variant + ".sarig") != null;
  }

  /** Programs older than a variant may use its name for a model of their own, which then wins. */
  public static boolean yieldsToOwnModel(String variant) {
    return variant.equals("fast");
  }

  /** Loads a bundled variant by its name, or else a file. */
  public static Model load(String variantOrPath) {
    if (VARIANTS.contains(variantOrPath)
        && !(yieldsToOwnModel(variantOrPath) && Files.isRegularFile(Path.of(variantOrPath)))) {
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
      return LOADED.get(
          FileVersion.of(path), () -> read(variantOrPath, () -> CompressedInput.open(path)));
    } catch (InvalidPathException e) {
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
    return LOADED.get(place, () -> read(place, url::openStream));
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
