package org.sarig.internal.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.CompiledLexicon;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.analyzer.lexicon.Lexicons;
import org.sarig.internal.io.modelfile.ModelFile;

/**
 * The lexicon that a model was trained with. A bundled one is stored as its name and checksum, and
 * any other whole.
 *
 * @param name a bundled lexicon's name, "embedded" or "none"
 */
public record ModelLexicon(String name, @Nullable CompiledLexicon compiled) {
  /** The model's property that has the name. */
  public static final String PROPERTY = "lexicon";

  public static final ModelLexicon NONE = new ModelLexicon("none", null);

  private static final String EMBEDDED = "embedded";
  private static final String CONTENT = "lexicon";
  private static final String CHECKSUM = "lexicon-checksum";

  /** Loads a bundled lexicon or a file; null stands for none. */
  public static ModelLexicon load(@Nullable String nameOrPath) {
    return nameOrPath == null
        ? NONE
        : new ModelLexicon(
            Lexicons.isBundled(nameOrPath) ? nameOrPath : EMBEDDED, Lexicons.load(nameOrPath));
  }

  public Lexicon words() {
    return compiled == null ? Lexicon.NONE : compiled;
  }

  void write(ModelFile.Sections sections) {
    if (compiled == null) {
      return;
    }
    if (name.equals(EMBEDDED)) {
      sections.addBytes(CONTENT, compiled.toBytes());
    } else {
      int checksum = compiled.checksum();
      sections.add(CHECKSUM, out -> out.writeInt(checksum));
    }
  }

  static ModelLexicon read(String place, ModelFile file, Map<String, String> properties) {
    if (file.has(CONTENT)) {
      return new ModelLexicon(
          EMBEDDED, CompiledLexicon.fromBytes(place, file.sectionBytes(CONTENT)));
    }
    String name = properties.getOrDefault(PROPERTY, NONE.name);
    if (name.equals(NONE.name)) {
      return NONE;
    }
    if (!Lexicons.isBundled(name)) {
      throw new SarigException(
          place
              + ": the model needs the lexicon '"
              + name
              + "', which this version of Sarig lacks");
    }
    int wanted =
        file.version() == 1 ? Lexicons.releasedChecksum(name) : file.section(CHECKSUM).readInt();
    CompiledLexicon found = Lexicons.load(name);
    if (found.checksum() != wanted) {
      throw new SarigException(
          "%s: the model was trained with another lexicon '%s' than the one on the class path (checksum %08x, not %08x)"
              .formatted(place, name, wanted, found.checksum()));
    }
    return new ModelLexicon(name, found);
  }
}
