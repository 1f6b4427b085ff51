package org.sarig.internal.scoring.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sarig.internal.base.Numbering;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.lattice.Morpheme;

/**
 * The tags that a network was trained on, and their parts: a part of speech, and each feature. A
 * tag's score is the sum of its parts', so one that training never showed has a score too.
 */
final class TagParts {
  private static final int MAX_CACHED = 20_000;

  // These keep the exponentials finite, whatever the weights.
  private static final float MOST_SCORE = 29;
  private static final double MOST_TOTAL = 1e290;

  /**
   * A word's tag, as far as the network knows its parts.
   *
   * @param upos the number of its part of speech, or -1
   * @param seen whether training had this very tag
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Tag(int upos, int[] parts, boolean seen) {}

  private final Map<String, Integer> partIds = new HashMap<>();
  private final Map<String, Integer> uposIds = new HashMap<>();
  private final Set<String> seen = new HashSet<>();
  private final Map<String, Tag> cached = new ConcurrentHashMap<>();
  private final int size;

  // The tags as a tree of parts, since they share their beginnings. Node 0 is the empty tag.
  private final int[] parents;
  private final int[] lastParts;

  /** For each part of speech, the nodes that are whole tags. */
  private final int[][] ends;

  TagParts(SectionReader in) {
    List<String> parts = in.readList(in::readString);
    size = parts.size();
    IntStream.range(0, size).forEach(id -> partIds.put(parts.get(id), id));
    Numbering<List<Integer>> nodes = new Numbering<>();
    nodes.id(List.of(0, 0, 0));
    List<List<Integer>> byUpos = new ArrayList<>();
    for (String tag : in.readList(in::readString)) {
      String[] names = tag.split("\\|", -1);
      int node = 0;
      for (String name : new LinkedHashSet<>(List.of(names))) {
        Integer part = partIds.get(name);
        if (part == null) {
          throw in.damaged("a tag has an unknown part");
        }
        node = nodes.id(List.of(node, part));
      }
      if (uposIds.putIfAbsent(names[0], byUpos.size()) == null) {
        byUpos.add(new ArrayList<>());
      }
      byUpos.get(uposIds.getOrDefault(names[0], 0)).add(node);
      if (!seen.add(tag)) {
        throw in.damaged("a tag occurs twice");
      }
    }
    parents = nodes.items().stream().mapToInt(node -> node.get(0)).toArray();
    lastParts = nodes.items().stream().mapToInt(node -> node.get(1)).toArray();
    ends =
        byUpos.stream()
            .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
  }

  int size() {
    return size;
  }

  boolean knows(String upos) {
    return uposIds.containsKey(upos);
  }

  Tag of(Morpheme word) {
    String name = word.features().isEmpty() ? word.upos() : word.upos() + '|' + word.features();
    Tag tag = cached.get(name);
    if (tag == null) {
      int[] parts =
          Stream.of(name.split("\\|", -1))
              .distinct()
              .map(partIds::get)
              .filter(Objects::nonNull)
              .mapToInt(Integer::intValue)
              .toArray();
      tag = new Tag(uposIds.getOrDefault(word.upos(), -1), parts, seen.contains(name));
      if (cached.size() < MAX_CACHED) {
        cached.put(name, tag);
      }
    }
    return tag;
  }

  /** Makes the room that {@link #totals} works in, which is too large to make for every word. */
  double[] scratch() {
    return new double[parents.length];
  }

  /**
   * Returns for each part of speech the summed exponentials of its tags' scores, and then the sum
   * of all. It limits the parts' scores in place.
   */
  double[] totals(float[] partScores, double[] products) {
    float[] factors = new float[size];
    for (int part = 0; part < size; part++) {
      partScores[part] = Math.max(-MOST_SCORE, Math.min(MOST_SCORE, partScores[part]));
      factors[part] = Vectors.exp(partScores[part]);
    }
    products[0] = 1;
    for (int node = 1; node < products.length; node++) {
      products[node] = products[parents[node]] * factors[lastParts[node]];
    }
    double[] totals = new double[ends.length + 1];
    for (int upos = 0; upos < ends.length; upos++) {
      double sum = Double.MIN_NORMAL;
      for (int node : ends[upos]) {
        sum += products[node];
      }
      totals[upos] = Math.min(sum, MOST_TOTAL);
      totals[ends.length] += totals[upos];
    }
    return totals;
  }
}
