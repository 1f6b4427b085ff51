package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Counter;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.lattice.Morpheme;

/**
 * What each part of a lexicon's tags stands for in a treebank: "2" for Person=2, say, or the "2"
 * after a slash for the person of a suffix. It is learned from the words that both know.
 */
final class TagMeanings {
  /** A part means a value if this share of the words with the part have that value. */
  private static final double MIN_SHARE = 0.7;

  private static final int MIN_COUNT = 2;

  /**
   * A part rules other values out if it has been so often with one part of speech, and so right.
   */
  private static final int MIN_RELIABLE_COUNT = 8;

  private static final double RELIABLE = 0.95;

  /** A host of the treebank, with the tags that the lexicon has for its text and its lemma. */
  record Sighting(HostTemplate template, List<String> tags) {}

  /** A feature of a template's host, or of its last suffix. */
  record Slot(boolean ofSuffix, String name) {}

  /** {@code pairs} is the slot's Name=Value, or several where a scheme repeats the name. */
  record Meaning(Slot slot, String pairs) {
    /** Gender=Fem,Masc agrees with either gender. */
    boolean clashesWith(Meaning other) {
      return slot.equals(other.slot) && Collections.disjoint(values(), other.values());
    }

    private List<String> values() {
      return List.of(pairs.replace(slot.name + '=', "").split("[|,]", -1));
    }
  }

  private final Map<String, Meaning> meanings = new HashMap<>();

  /** Pairs of a first part and a part whose meaning is reliable beside it. */
  private final Set<List<String>> reliable = new HashSet<>();

  TagMeanings(List<Sighting> sightings) {
    Map<String, Counter<Meaning>> together = new LinkedHashMap<>();
    Counter<String> partCounts = new Counter<>();
    Counter<Meaning> meaningCounts = new Counter<>();
    for (Sighting sighting : sightings) {
      List<Meaning> own = of(sighting.template);
      own.forEach(meaningCounts::add);
      for (String part : certainParts(sighting)) {
        partCounts.add(part);
        own.forEach(together.computeIfAbsent(part, unused -> new Counter<>())::add);
      }
    }
    // Many values come with a part. It means the one that comes least without it.
    together.forEach(
        (part, counts) ->
            counts.items().stream()
                .filter(
                    meaning ->
                        counts.get(meaning)
                            >= Math.max(MIN_COUNT, MIN_SHARE * partCounts.get(part)))
                .max(
                    Comparator.comparingDouble(
                        meaning -> Math.pow(counts.get(meaning), 2) / meaningCounts.get(meaning)))
                .ifPresent(meaning -> meanings.put(part, meaning)));
    findReliable(sightings);
  }

  /** A word with several tags speaks only for the parts that all of them have. */
  private static List<String> certainParts(Sighting sighting) {
    List<String> parts = parts(sighting.tags.get(0));
    sighting.tags.stream().skip(1).forEach(tag -> parts.retainAll(parts(tag)));
    return parts;
  }

  private void findReliable(List<Sighting> sightings) {
    Counter<List<String>> all = new Counter<>();
    Counter<List<String>> clashing = new Counter<>();
    for (Sighting sighting : sightings) {
      List<String> parts = certainParts(sighting);
      for (String part : parts) {
        List<String> pair = List.of(parts.get(0), part);
        all.add(pair);
        clashing.add(pair, clashes(part, sighting.template) ? 1 : 0);
      }
    }
    all.items().stream()
        .filter(
            pair ->
                all.get(pair) >= MIN_RELIABLE_COUNT
                    && clashing.get(pair) <= (1 - RELIABLE) * all.get(pair))
        .forEach(reliable::add);
  }

  private boolean clashes(String part, HostTemplate template) {
    Meaning meaning = meanings.get(part);
    return meaning != null && of(template).stream().anyMatch(meaning::clashesWith);
  }

  /** Says whether a template has another value than a reliable part of a tag stands for. */
  boolean rulesOut(String tag, HostTemplate template) {
    List<String> parts = parts(tag);
    return parts.stream()
        .anyMatch(
            part -> reliable.contains(List.of(parts.get(0), part)) && clashes(part, template));
  }

  /** Takes a tag apart. The first part is taken to be the part of speech. */
  static List<String> parts(String tag) {
    boolean hasPairs = tag.contains("=") || tag.contains("\t");
    List<String> parts = new ArrayList<>();
    String[] groups = hasPairs ? new String[] {tag} : tag.split("/", -1);
    for (int group = 0; group < groups.length; group++) {
      for (String part : groups[group].split(hasPairs ? "[\t|]" : "[,;+]", -1)) {
        if (!part.isEmpty()) {
          parts.add("/".repeat(group) + part);
        }
      }
    }
    return parts;
  }

  /** Returns what a part stands for, or null if it stands for no one value. */
  @Nullable Meaning of(String part) {
    return meanings.get(part);
  }

  /** Names the features of suffixes for which the parts stand for more than one value. */
  Set<String> varyingInSuffixes() {
    Counter<String> values = new Counter<>();
    meanings.values().stream()
        .distinct()
        .filter(meaning -> meaning.slot.ofSuffix)
        .forEach(meaning -> values.add(meaning.slot.name));
    return values.items().stream().filter(name -> values.get(name) > 1).collect(Collectors.toSet());
  }

  /** Lists the values of a template. */
  static List<Meaning> of(HostTemplate template) {
    List<Meaning> all = of(false, template.tags());
    if (!template.suffixes().isEmpty()) {
      all.addAll(of(true, template.lastSuffix()));
    }
    return all;
  }

  private static List<Meaning> of(boolean ofSuffix, Morpheme word) {
    Map<String, String> byName = new LinkedHashMap<>();
    for (String pair : Features.split(word.features())) {
      byName.merge(Features.name(pair), pair, (first, second) -> first + '|' + second);
    }
    List<Meaning> all = new ArrayList<>();
    byName.forEach((name, pairs) -> all.add(new Meaning(new Slot(ofSuffix, name), pairs)));
    return all;
  }
}
