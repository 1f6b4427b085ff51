package org.sarig.internal.scoring.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.sarig.internal.base.Hashing;

/**
 * One section of templates, compiled to a small program. Each atom becomes a term, its value times
 * a constant plus another, both drawn from its name. A feature's key is the sum of its atoms'
 * terms. So a key depends on names alone, and templates that share atoms share their partial sums:
 * most keys cost one addition.
 */
public final class Templates {
  private static final int MAX_ATOMS = 8;

  /**
   * A template that fires once for each value of a source; {@code sum} is its other atoms' cell.
   */
  private record ListTemplate(int sum, int source, int factor, int offset) {}

  private final List<String> names;
  private final int seed;

  /** Four ints for each atom: its source, its index there, its factor and its offset. */
  private final int[] atoms;

  /** Each names two cells of the workspace, to be added into the next one. */
  private final int[] sums;

  /** Each names two cells, to be added into a key. */
  private final int[] outputs;

  private final ListTemplate[] lists;

  Templates(
      TemplateFile file, String section, List<TemplateFile.Line> lines, Vocabulary vocabulary) {
    Map<String, Integer> uses = new TreeMap<>();
    Set<Set<String>> templates = new LinkedHashSet<>();
    for (TemplateFile.Line line : lines) {
      check(file, section, line, vocabulary);
      if (templates.add(new TreeSet<>(line.atoms()))) {
        line.atoms().forEach(name -> uses.merge(name, 1, Integer::sum));
      }
    }
    names = new ArrayList<>(uses.keySet());
    names.sort(Comparator.comparingInt(name -> -uses.getOrDefault(name, 0)));
    seed = Hashing.of(section);
    List<String> single = names.stream().filter(name -> !vocabulary.isList(name)).toList();
    atoms = new int[4 * single.size()];
    for (int a = 0; a < single.size(); a++) {
      String name = single.get(a);
      int[] atom = {
        vocabulary.get(name).source(), vocabulary.get(name).index(), factor(name), offset(name)
      };
      System.arraycopy(atom, 0, atoms, 4 * a, 4);
    }
    // Cell 0 of the workspace stays 0; the atoms' terms follow, and then the partial sums.
    Map<Integer, Integer> sumCells = new LinkedHashMap<>();
    List<Integer> keyPairs = new ArrayList<>();
    List<ListTemplate> listTemplates = new ArrayList<>();
    for (Set<String> template : templates) {
      int[] cells =
          template.stream()
              .mapToInt(name -> single.indexOf(name) + 1)
              .filter(cell -> cell > 0)
              .sorted()
              .toArray();
      Optional<String> list = template.stream().filter(vocabulary::isList).findFirst();
      int shared = list.isPresent() ? cells.length : cells.length - 1;
      int sum = shared == 0 ? 0 : cells[0];
      for (int c = 1; c < shared; c++) {
        sumCells.putIfAbsent(sum << 16 | cells[c], 1 + single.size() + sumCells.size());
        sum = sumCells.getOrDefault(sum << 16 | cells[c], 0);
      }
      if (list.isPresent()) {
        listTemplates.add(
            new ListTemplate(
                sum, vocabulary.get(list.get()).source(), factor(list.get()), offset(list.get())));
      } else {
        keyPairs.add(sum << 16 | cells[shared]);
      }
    }
    sums = sumCells.keySet().stream().mapToInt(Integer::intValue).toArray();
    outputs = keyPairs.stream().mapToInt(Integer::intValue).toArray();
    lists = listTemplates.toArray(ListTemplate[]::new);
  }

  private static void check(
      TemplateFile file, String section, TemplateFile.Line line, Vocabulary vocabulary) {
    for (String name : line.atoms()) {
      if (!vocabulary.has(name)) {
        throw file.error(line.number(), "[" + section + "] has no atom '" + name + "'");
      }
    }
    if (line.atoms().isEmpty() || line.atoms().size() > MAX_ATOMS) {
      throw file.error(line.number(), "a template must have from 1 to " + MAX_ATOMS + " atoms");
    }
    if (line.atoms().stream().filter(vocabulary::isList).count() > 1) {
      throw file.error(line.number(), "a template may have only one atom that is a list");
    }
  }

  private static int factor(String name) {
    return Hashing.combine(Hashing.of(name), 1) | 1;
  }

  private static int offset(String name) {
    return Hashing.combine(Hashing.of(name), 2);
  }

  public boolean isEmpty() {
    return names.isEmpty();
  }

  /** Returns whether any template has an atom, so that a costly one can be left unmade. */
  public boolean uses(String atom) {
    return names.contains(atom);
  }

  /** Returns the names of the atoms that the templates have. */
  public List<String> atoms() {
    return Collections.unmodifiableList(names);
  }

  /** Makes a workspace for one thread. */
  public Extractor extractor() {
    return new Extractor();
  }

  /** Turns sources into keys, in buffers that it reuses. */
  public final class Extractor {
    /** Its length is a power of two: an index masked with it needs no bounds check. */
    private final int[] cells =
        new int[2 * Integer.highestOneBit(1 + atoms.length / 4 + sums.length)];

    private int[] keys = new int[outputs.length + 8 * lists.length];

    /** Returns the number of keys, which {@link #keys} then holds. */
    public int extract(int[][] sources) {
      int[] cells = this.cells;
      int[] keys = this.keys;
      int[] atoms = Templates.this.atoms;
      int mask = cells.length - 1;
      int next = 1;
      for (int a = 0; a < atoms.length; a += 4) {
        cells[next++ & mask] = sources[atoms[a]][atoms[a + 1]] * atoms[a + 2] + atoms[a + 3];
      }
      for (int pair : sums) {
        cells[next++ & mask] = cells[(pair >>> 16) & mask] + cells[pair & mask];
      }
      int[] outputs = Templates.this.outputs;
      for (int k = 0; k < outputs.length; k++) {
        keys[k] = seed + cells[(outputs[k] >>> 16) & mask] + cells[outputs[k] & mask];
      }
      int count = outputs.length;
      for (ListTemplate list : lists) {
        count = addEach(list, sources[list.source], count);
      }
      return count;
    }

    private int addEach(ListTemplate list, int[] values, int count) {
      if (keys.length < count + values.length) {
        keys = Arrays.copyOf(keys, 2 * (count + values.length));
      }
      int base = seed + cells[list.sum] + list.offset;
      for (int v = 0; v < values.length; v++) {
        keys[count + v] = base + values[v] * list.factor;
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

    /** Reports the features, as those of an outcome. */
    public void report(int[][] sources, int outcome, float amount, FeatureSink sink) {
      int count = extract(sources);
      sink.add(keys, count, outcome, amount);
    }
  }
}
