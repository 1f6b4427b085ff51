package org.sarig.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.CompiledLexicon;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.analyzer.lexicon.Lexicons;
import org.sarig.internal.io.modelfile.ModelFile;

/**
 * The lexicons that a model was trained with, as one. A bundled one is stored as its name and
 * checksum, and any other whole.
 */
public final class ModelLexicon implements Lexicon {
  /** The model's property that lists the names: a bundled lexicon's, "embedded" or "none". */
  public static final String PROPERTY = "lexicon";

  public static final ModelLexicon NONE = new ModelLexicon(List.of());

  private static final String EMBEDDED = "embedded";
  private static final String NO_NAME = "none";
  private static final String SEPARATOR = ", ";
  private static final String CONTENT = "lexicon";
  private static final String CHECKSUM = "lexicon-checksum";

  private record Part(String name, CompiledLexicon words) {}

  private final List<Part> parts;

  private ModelLexicon(List<Part> parts) {
    this.parts = parts;
  }

  /** Loads bundled lexicons and files. */
  public static ModelLexicon load(List<String> namesOrPaths) {
    return new ModelLexicon(
        namesOrPaths.stream()
            .distinct()
            .map(own -> new Part(Lexicons.isBundled(own) ? own : EMBEDDED, Lexicons.load(own)))
            .toList());
  }

  public String names() {
    return parts.isEmpty()
        ? NO_NAME
        : String.join(SEPARATOR, parts.stream().map(Part::name).toList());
  }

  public List<Integer> checksums() {
    return parts.stream().map(part -> part.words.checksum()).toList();
  }

  @Override
  public List<Entry> lookup(String key) {
    List<Entry> all = List.of();
    for (Part part : parts) {
      List<Entry> own = part.words.lookup(key);
      if (all.isEmpty()) {
        all = own;
      } else if (!own.isEmpty()) {
        all = new ArrayList<>(all);
        all.addAll(own);
      }
    }
    return all;
  }

  @Override
  public List<String> tags() {
    return parts.stream().flatMap(part -> part.words.tags().stream()).distinct().toList();
  }

  /** The first lexicon's section has no number. */
  private static String section(String kind, int index) {
    return index == 0 ? kind : kind + "-" + (index + 1);
  }

  void write(ModelFile.Sections sections) {
    for (int i = 0; i < parts.size(); i++) {
      CompiledLexicon words = parts.get(i).words;
      if (parts.get(i).name.equals(EMBEDDED)) {
        sections.addBytes(section(CONTENT, i), words.toBytes());
      } else {
        sections.add(section(CHECKSUM, i), out -> out.writeInt(words.checksum()));
      }
    }
  }

  static ModelLexicon read(String place, ModelFile file, Map<String, String> properties) {
    String names = properties.getOrDefault(PROPERTY, NO_NAME);
    List<Part> parts = new ArrayList<>();
    for (String name : names.equals(NO_NAME) ? new String[0] : names.split(SEPARATOR, -1)) {
      int index = parts.size();
      parts.add(
          new Part(
              name,
              name.equals(EMBEDDED)
                  ? CompiledLexicon.fromBytes(place, file.sectionBytes(section(CONTENT, index)))
                  : bundled(place, file, name, index)));
    }
    return new ModelLexicon(parts);
  }

  private static CompiledLexicon bundled(String place, ModelFile file, String name, int index) {
    if (!Lexicons.isBundled(name)) {
      throw new SarigException(
          place
              + ": the model needs the lexicon '"
              + name
              + "', which this version of Sarig lacks");
    }
    int wanted =
        file.version() == 1
            ? Lexicons.releasedChecksum(name)
            : file.section(section(CHECKSUM, index)).readInt();
    CompiledLexicon found = Lexicons.load(name);
    if (found.checksum() != wanted) {
      throw new SarigException(
          "%s: the model was trained with another lexicon '%s' than the one on the class path (checksum %08x, not %08x)"
              .formatted(place, name, wanted, found.checksum()));
    }
    return found;
  }
}
