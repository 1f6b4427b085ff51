package org.sarig.internal.scoring.linear;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * The atoms that templates may name. A transition system shows a configuration as a few sources,
 * each an array of ints; an atom is one cell of a source, or each of its cells in turn.
 */
public final class Vocabulary {
  private static final int EACH = -1;

  record Atom(int source, int index) {}

  private final Map<String, Atom> atoms = new HashMap<>();

  /** Names a source's cells {@code prefix.attribute}, or by the attribute alone if it is empty. */
  public Vocabulary add(String prefix, int source, Enum<?>[] attributes) {
    for (int i = 0; i < attributes.length; i++) {
      String name = attributes[i].name().toLowerCase(Locale.ROOT);
      atoms.put(prefix.isEmpty() ? name : prefix + "." + name, new Atom(source, i));
    }
    return this;
  }

  /** Names a source that is a list: a template with it fires once for each value. */
  public Vocabulary addList(String name, int source) {
    atoms.put(name, new Atom(source, EACH));
    return this;
  }

  boolean has(String name) {
    return atoms.containsKey(name);
  }

  Atom get(String name) {
    return Objects.requireNonNull(atoms.get(name));
  }

  boolean isList(String name) {
    return get(name).index == EACH;
  }
}
