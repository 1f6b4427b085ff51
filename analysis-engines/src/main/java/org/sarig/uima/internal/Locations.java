package org.sarig.uima.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.io.IoErrors;

/** Reads DKPro's ways to name a file: a path, a file URL or "classpath:/...". */
public final class Locations {
  private static final String CLASSPATH = "classpath:";

  /** The copies of files in jars, by URL, so that all annotators share one. */
  private static final Map<String, Path> UNPACKED = new ConcurrentHashMap<>();

  private Locations() {}

  /** Returns a file with the content of a word list. */
  public static Path wordList(String location) {
    URL url = url(location, "word list");
    try {
      if (url == null) {
        return Path.of(location);
      }
      return url.getProtocol().equals("file")
          ? new File(url.toURI()).toPath()
          : UNPACKED.computeIfAbsent(url.toString(), unused -> unpack(url, location));
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new SarigException(location + ": not a valid path or URL", e);
    }
  }

  /** Returns a folder, which cannot be inside a jar. */
  public static Path folder(String location) {
    URL url = url(location, "folder");
    try {
      return url == null ? Path.of(location) : new File(url.toURI()).toPath();
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new SarigException(location + ": not a folder of the file system", e);
    }
  }

  /** Returns the URL of a location, or null if it is a plain path. */
  static @Nullable URL url(String location, String kind) {
    if (location.startsWith(CLASSPATH)) {
      URL url = resource(location.substring(CLASSPATH.length()).replaceFirst("^/", ""));
      if (url == null) {
        throw new SarigException(location + ": no such " + kind + " on the classpath");
      }
      return url;
    }
    try {
      if (location.matches("(jar:)?file:(/|///)[^/].*")) {
        return URI.create(location.replace(" ", "%20")).toURL();
      }
      if (location.matches("file:[^/].*")) {
        return Path.of(URI.create(location.replace(" ", "%20")).getSchemeSpecificPart())
            .toUri()
            .toURL();
      }
    } catch (IllegalArgumentException | MalformedURLException e) {
      throw new SarigException(location + ": not a valid URL", e);
    }
    if (location.contains("://")) {
      throw new SarigException(
          location + ": " + kind + "s are never downloaded; name a local file");
    }
    return null;
  }

  static @Nullable URL resource(String name) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    URL url = context == null ? null : context.getResource(name);
    return url != null ? url : Locations.class.getResource("/" + name);
  }

  private static Path unpack(URL url, String location) {
    try (InputStream in = url.openStream()) {
      Path copy = Files.createTempFile("sarig-", "-" + location.replaceAll(".*[/:]|[^\\w.]", ""));
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return copy;
    } catch (IOException e) {
      throw IoErrors.cannotRead(location, e);
    }
  }
}
