package org.sarig.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * One section of templates, compiled. A feature's key is a hash of the sum of its atoms' values,
 * each times a constant drawn from the atom's name. So an atom is read and multiplied once however
 * many templates use it, and a key depends on names alone, not on how the code numbers things.
 */
public final class Templates {
  private static final int MAX_ATOMS = 6;

  /** Cell 0 of the terms stays 0, and pads short templates: the loop then has no branch. */
  private static final int PADDING = 0;

  private final int[] atomSources;
  private final int[] atomIndexes;
  private final long[] atomFactors;
  private final long[] seeds;
  private final int[] atoms;

  /** For each template, the source that it goes through value by value, or -1. */
  private final int[] lists;

  private final long[] listFactors;
  private final boolean hasLists;
  private final Set<String> used = new HashSet<>();

  Templates(TemplateFile file, String section, List<TemplateFile.Line> all, Vocabulary vocabulary) {
    Map<Set<String>, TemplateFile.Line> distinct = new LinkedHashMap<>();
    all.forEach(line -> distinct.putIfAbsent(new HashSet<>(line.atoms()), line));
    int size = distinct.size();
    seeds = new long[size];
    atoms = new int[MAX_ATOMS * size];
    lists = new int[size];
    listFactors = new long[size];
    Arrays.fill(lists, -1);
    Arrays.fill(atoms, PADDING);
    List<String> names = new ArrayList<>();
    int template = 0;
    for (TemplateFile.Line line : distinct.values()) {
      if (line.atoms().size() > MAX_ATOMS) {
        throw file.error(line.number(), "a template may have at most " + MAX_ATOMS + " atoms");
      }
      seeds[template] = constant(section);
      int at = MAX_ATOMS * template;
      for (String name : line.atoms()) {
        Vocabulary.Atom atom = vocabulary.find(name);
        if (atom == null) {
          throw file.error(line.number(), "[" + section + "] has no atom '" + name + "'");
        }
        used.add(name);
        seeds[template] += constant("+" + name);
        if (atom.index() != Vocabulary.EACH) {
          if (!names.contains(name)) {
            names.add(name);
          }
          atoms[at++] = names.indexOf(name) + 1;
        } else if (lists[template] >= 0) {
          throw file.error(line.number(), "a template may have only one atom that is a list");
        } else {
          lists[template] = atom.source();
          listFactors[template] = constant(name);
        }
      }
      template++;
    }
    List<Vocabulary.Atom> found =
        names.stream().map(n -> Objects.requireNonNull(vocabulary.find(n))).toList();
    atomSources = found.stream().mapToInt(Vocabulary.Atom::source).toArray();
    atomIndexes = found.stream().mapToInt(Vocabulary.Atom::index).toArray();
    atomFactors = names.stream().mapToLong(Templates::constant).toArray();
    hasLists = Arrays.stream(lists).anyMatch(source -> source >= 0);
  }

  private static long constant(String name) {
    int hash = Hashing.of(name);
    return (long) Hashing.combine(hash, 1) << 32
        | Integer.toUnsignedLong(Hashing.combine(hash, 2))
        | 1;
  }

  public boolean isEmpty() {
    return seeds.length == 0;
  }

  /** Returns whether any template has an atom, so that a costly one can be left unmade. */
  public boolean uses(String atom) {
    return used.contains(atom);
  }

  /** Makes a workspace for one thread. */
  public Extractor extractor() {
    return new Extractor();
  }

  /** Turns sources into keys, in buffers that it reuses. */
  public final class Extractor {
    private final long[] terms = new long[atomSources.length + 1];
    private int[] keys = new int[seeds.length];

    /** Returns the number of keys, which {@link #keys} then holds. */
    public int extract(int[][] sources) {
      long[] terms = this.terms;
      for (int a = 0; a < atomSources.length; a++) {
        terms[a + 1] = sources[atomSources[a]][atomIndexes[a]] * atomFactors[a];
      }
      int count = 0;
      for (int t = 0, at = 0; t < seeds.length; t++, at += MAX_ATOMS) {
        long hash =
            seeds[t]
                + terms[atoms[at]]
                + terms[atoms[at + 1]]
                + terms[atoms[at + 2]]
                + terms[atoms[at + 3]]
                + terms[atoms[at + 4]]
                + terms[atoms[at + 5]];
        if (hasLists && lists[t] >= 0) {
          count = addEach(sources[lists[t]], hash, listFactors[t], count);
        } else {
          keys[count++] = Hashing.fold(hash);
        }
      }
      return count;
    }

    private int addEach(int[] values, long hash, long factor, int count) {
      if (keys.length < count + values.length + seeds.length) {
        keys = Arrays.copyOf(keys, 2 * (count + values.length + seeds.length));
      }
      for (int v = 0; v < values.length; v++) {
        keys[count + v] = Hashing.fold(hash + values[v] * factor);
      }
      return count + values.length;
    }

    public int[] keys() {
      return keys;
    }

    /** Sums the weights of the features, as those of outcome 0. */
    public float sum(int[][] sources, Weights weights) {
      int count = extract(sources);
      return weights.sum(keys, count);
    }

    /** Reports the features, as those of outcome 0. */
    public void report(int[][] sources, float amount, TransitionSystem.FeatureSink sink) {
      int count = extract(sources);
      sink.add(keys, count, 0, amount);
    }
  }
}
