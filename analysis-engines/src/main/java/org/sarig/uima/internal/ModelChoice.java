package org.sarig.uima.internal;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.util.Locale;
import java.util.Set;
import org.apache.uima.cas.CAS;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.Models;

/**
 * Finds the model that DKPro's three parameters describe. Nothing is ever downloaded.
 *
 * @param language overrides the document's language
 */
public record ModelChoice(
    @Nullable String language, @Nullable String variant, @Nullable String location) {
  private static final Set<String> HEBREW = Set.of("he", "iw", "heb");
  private static final String CLASSPATH = "classpath:";

  /** Says whether the parameters alone decide, so that a mistake in them can show at once. */
  public boolean isFixed() {
    return location != null || language != null;
  }

  /** Returns the model for a document, loaded once per JVM. */
  public Model load(@Nullable String documentLanguage) {
    if (location != null) {
      return loadLocation(location);
    }
    String code = code(language == null ? documentLanguage : language);
    boolean hebrew = HEBREW.contains(code);
    if (hebrew && (variant == null || Models.VARIANTS.contains(variant))) {
      return Models.load(variant == null ? Models.DEFAULT_VARIANT : variant);
    }
    String resource =
        "org/sarig/models/%s/%s.sarig"
            .formatted(hebrew ? "he" : code, variant == null ? "default" : variant);
    URL url = resource(resource);
    if (url != null) {
      return Models.load(url);
    }
    throw new SarigException(
        hebrew
            ? "no model variant '%s': choose one of %s, or set modelLocation"
                .formatted(variant, String.join(", ", Models.VARIANTS))
            : ("no model for the language '%s': the bundled models are for Hebrew ('he'); train one"
                    + " with 'sarig train' and set modelLocation, or put it on the classpath as %s")
                .formatted(code, resource));
  }

  /** Reduces a tag such as he-IL to its language. A document of no language counts as Hebrew. */
  private static String code(@Nullable String tag) {
    if (tag == null || tag.isBlank() || tag.equals(CAS.DEFAULT_LANGUAGE_NAME)) {
      return "he";
    }
    return tag.split("[-_]", 2)[0].toLowerCase(Locale.ROOT);
  }

  private static Model loadLocation(String location) {
    if (location.startsWith(CLASSPATH)) {
      URL url = resource(location.substring(CLASSPATH.length()).replaceFirst("^/", ""));
      if (url == null) {
        throw new SarigException(location + ": no such model on the classpath");
      }
      return Models.load(url);
    }
    if (location.matches("(jar:)?file:(/|///)[^/].*")) {
      try {
        return Models.load(URI.create(location.replace(" ", "%20")).toURL());
      } catch (IllegalArgumentException | MalformedURLException e) {
        throw new SarigException(location + ": not a valid URL", e);
      }
    }
    if (location.contains("://")) {
      throw new SarigException(location + ": models are never downloaded; name a local file");
    }
    return Models.load(location);
  }

  private static @Nullable URL resource(String name) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    URL url = context == null ? null : context.getResource(name);
    return url != null ? url : ModelChoice.class.getResource("/" + name);
  }
}
