package org.sarig.descriptors.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.resource.metadata.ResourceMetaData;
import org.sarig.internal.io.TextInput;

/**
 * Copies the Javadoc of a component and of its PARAM constants into its descriptor. uimaFIT's Maven
 * plugin does the same, but cannot parse all of Java 17.
 */
final class Javadocs {
  private static final Pattern CLASS = Pattern.compile("(?ms)^/\\*\\*(.*?)\\*/");
  private static final Pattern PARAMETER =
      Pattern.compile("/\\*\\*((?:[^*]|\\*[^/])*)\\*/\\s*public static final String (PARAM_\\w+)");

  private final List<Path> sourceRoots;

  Javadocs(List<Path> sourceRoots) {
    this.sourceRoots = sourceRoots;
  }

  void describe(Class<?> component, ResourceMetaData metadata) {
    Matcher summary = CLASS.matcher(source(component));
    if (summary.find()) {
      metadata.setDescription(plain(summary.group(1)));
    }
    metadata.setVendor("Sarig");
    for (Class<?> type = component; type != null; type = type.getSuperclass()) {
      Matcher constant = PARAMETER.matcher(source(type));
      while (constant.find()) {
        metadata
            .getConfigurationParameterDeclarations()
            .getConfigurationParameter(null, value(type, constant.group(2)))
            .setDescription(plain(constant.group(1)));
      }
    }
  }

  /** Returns the source of a class, which is empty if the class is a library's. */
  private String source(Class<?> type) {
    for (Path root : sourceRoots) {
      Path file = root.resolve(type.getName().replace('.', '/') + ".java");
      if (Files.exists(file)) {
        return TextInput.read(file, UTF_8);
      }
    }
    return "";
  }

  private static String value(Class<?> type, String constant) {
    try {
      return (String) type.getField(constant).get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type.getName() + "." + constant + " must be public", e);
    }
  }

  private static String plain(String javadoc) {
    return javadoc
        .replaceAll("\\s*\\n\\s*\\*?\\s*", " ")
        .replaceAll("\\{@\\w+ ([^}]*)}", "$1")
        .replace("<p>", "")
        .strip();
  }
}
