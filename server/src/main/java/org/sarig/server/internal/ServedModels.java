package org.sarig.server.internal;

import java.io.File;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Models;

/** The models that requests may name, by id. A request's words never reach the file system. */
public final class ServedModels {
  /** A model, loaded at its first use and then kept. */
  static final class Served {
    private final String id;
    private final String place;
    private @Nullable Engine engine;

    private Served(String id, String place) {
      this.id = id;
      this.place = place;
    }

    String id() {
      return id;
    }

    synchronized Engine engine() {
      if (engine == null) {
        engine = Engine.shared(Models.load(place), List.of(), null, 0);
      }
      return engine;
    }

    /** Every bundled model parses, so listing them loads none. */
    boolean parses() {
      return Models.VARIANTS.contains(place)
          || engine().model().decoder().syntax() == Decoder.Syntax.DEPENDENCIES;
    }
  }

  private final Map<String, Served> byId = new LinkedHashMap<>();

  /**
   * Serves bundled variants and files, of which the first is the default; given none, it serves all
   * that are installed. A file is read at once, so that a bad one stops the start.
   */
  public ServedModels(List<String> variantsAndPaths) {
    List<String> places =
        variantsAndPaths.isEmpty()
            ? Models.VARIANTS.stream().filter(Models::isInstalled).toList()
            : variantsAndPaths.stream().distinct().toList();
    if (places.isEmpty()) {
      throw new SarigException("no model is installed; name a file with --model");
    }
    for (String place : places) {
      Served served = new Served(idOf(place), place);
      if (!Models.VARIANTS.contains(place) || !Models.isInstalled(place)) {
        served.engine();
      }
      if (byId.putIfAbsent(served.id, served) != null) {
        throw new SarigException(
            place + ": another model is called '" + served.id + "' too; rename the file");
      }
    }
  }

  private static String idOf(String place) {
    return new File(place).getName().replaceFirst("(?<=.)\\.sarig(\\.\\w+)?$", "");
  }

  Collection<Served> all() {
    return byId.values();
  }

  Served byDefault() {
    return all().iterator().next();
  }

  /** Finds a model by its id, or by its id's start up to a hyphen. No name means the default. */
  Served find(String name) {
    Served exact = name.isEmpty() ? byDefault() : byId.get(name);
    if (exact != null) {
      return exact;
    }
    return all().stream()
        .filter(served -> served.id.startsWith(name + "-"))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.badRequest(
                    "the model %s is not served; those served are %s"
                        .formatted(Refusal.quoted(name), String.join(", ", byId.keySet()))));
  }
}
