package org.sarig.uima.internal;

import java.io.IOException;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.uima.cas.CAS;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.Models;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/**
 * Finds the model that DKPro's three parameters describe. Nothing is ever downloaded.
 *
 * @param language overrides the document's language
 */
public record ModelChoice(
    @Nullable String language, @Nullable String variant, @Nullable String location) {
  private static final Set<String> HEBREW = Set.of("he", "iw", "heb");
  private static final String DEFAULT = "default";

  /** Says whether the parameters alone decide, so that a mistake in them can show at once. */
  public boolean isFixed() {
    return location != null || language != null;
  }

  /** Returns the model for a document, loaded once per JVM. */
  public Model load(@Nullable String documentLanguage) {
    if (location != null) {
      URL url = Locations.url(location, "model");
      return url == null ? Models.load(location) : Models.load(url);
    }
    String code = code(language == null ? documentLanguage : language);
    boolean hebrew = HEBREW.contains(code);
    String resource = resourceName(hebrew ? "he" : code);
    URL url = Locations.resource(resource);
    String wanted = variant == null ? Models.DEFAULT_VARIANT : variant;
    if (hebrew
        && Models.VARIANTS.contains(wanted)
        && (url == null || !Models.yieldsToOwnModel(wanted))) {
      return Models.load(wanted);
    }
    if (url != null) {
      return Models.load(url);
    }
    if (hebrew && isDefaultVariant()) {
      return Models.load(Models.DEFAULT_VARIANT);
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

  public boolean isDefaultVariant() {
    return variant == null || variant.equals(DEFAULT);
  }

  /** Lists the languages that have this variant on the class path. */
  public SortedSet<String> languages() {
    SortedSet<String> languages = new TreeSet<>(List.of(Locale.getISOLanguages()));
    try {
      // A scan finds longer codes too, but only in jars that list their directories.
      for (Resource file :
          new PathMatchingResourcePatternResolver()
              .getResources("classpath*:" + resourceName("*"))) {
        languages.add(file.getURL().getPath().replaceFirst(".*/([^/]+)/[^/]+$", "$1"));
      }
    } catch (IOException e) {
      throw IoErrors.cannotRead("the class path", e);
    }
    languages.removeIf(code -> Locations.resource(resourceName(code)) == null);
    String bundled = isDefaultVariant() ? Models.DEFAULT_VARIANT : variant;
    if (Locations.resource("org/sarig/models/" + bundled + ".sarig") != null) {
      languages.add("he");
    }
    return languages;
  }

  private String resourceName(String code) {
    return "org/sarig/models/%s/%s.sarig".formatted(code, variant == null ? DEFAULT : variant);
  }
}
