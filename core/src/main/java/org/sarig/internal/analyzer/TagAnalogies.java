package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Counter;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.lattice.Morpheme;

/**
 * Finds templates for a lexicon's tags that the treebank shows seldom or never, such as the future
 * of a woman spoken to. It takes the templates of tags that differ in a few parts, and changes the
 * values that those parts stand for. A changed suffix gets its letters from a suffix like it.
 */
final class TagAnalogies {
  /** Each value that must be changed makes a model tag count this much less. */
  private static final float PER_CHANGE = 0.1f;

  private static final int MOST_CHANGES = 4;

  /** A template with less of a tag's words may be a slip, and is no model for others. */
  private static final float MIN_SHARE = 0.06f;

  private final Map<String, Map<HostTemplate, Float>> seen;
  private final Map<String, List<String>> partsOfSeen = new HashMap<>();
  private final TagMeanings meanings;
  private final List<HostTemplate> suffixed = new ArrayList<>();

  /** For a part of speech and a value, how often it comes, and how often with each slot. */
  private final Counter<List<Object>> company = new Counter<>();

  /** The features that tell one suffix from another. */
  private final Set<String> suffixNames;

  private final Set<TagMeanings.Slot> allSlots = new HashSet<>();

  TagAnalogies(
      Map<String, Map<HostTemplate, Float>> seen, TagMeanings meanings, HostDictionary dictionary) {
    this.seen = seen;
    this.meanings = meanings;
    seen.keySet().forEach(tag -> partsOfSeen.put(tag, TagMeanings.parts(tag)));
    Counter<HostTemplate> templates = new Counter<>();
    dictionary.forEach((text, entry) -> templates.add(dictionary.template(entry)));
    for (HostTemplate template : templates.items()) {
      int count = templates.get(template);
      if (!template.suffixes().isEmpty()) {
        suffixed.add(template);
      }
      List<TagMeanings.Meaning> values = TagMeanings.of(template);
      for (TagMeanings.Meaning value : values) {
        allSlots.add(value.slot());
        company.add(List.of(template.tags().upos(), value), count);
        values.forEach(
            other -> company.add(List.of(template.tags().upos(), value, other.slot()), count));
      }
    }
    suffixNames = meanings.varyingInSuffixes();
  }

  /**
   * Returns the likely templates of a tag, with shares that sum to 1; none if no tag is like it.
   */
  Map<HostTemplate, Float> templates(String tag) {
    List<String> parts = TagMeanings.parts(tag);
    Map<HostTemplate, Float> found = new LinkedHashMap<>();
    seen.forEach(
        (model, templates) -> {
          Map<TagMeanings.Slot, String> changes =
              changes(partsOfSeen.getOrDefault(model, List.of()), parts);
          if (changes == null || changes.isEmpty() || changes.size() > MOST_CHANGES) {
            return;
          }
          double total = templates.values().stream().mapToDouble(Float::doubleValue).sum();
          double trust = Math.pow(PER_CHANGE, changes.size()) / Math.sqrt(total + 1);
          templates.forEach(
              (template, count) -> {
                if (count >= MIN_SHARE * total) {
                  changed(template, changes)
                      .forEach(made -> found.merge(made, (float) (trust * count), Float::sum));
                }
              });
        });
    found.keySet().removeIf(template -> meanings.rulesOut(tag, template));
    double sum = found.values().stream().mapToDouble(Float::doubleValue).sum();
    found.replaceAll((template, weight) -> (float) (weight / sum));
    return found;
  }

  /** Returns each slot's new value, empty to remove it; or null if a part's meaning is unknown. */
  private @Nullable Map<TagMeanings.Slot, String> changes(List<String> from, List<String> to) {
    if (from.isEmpty() || to.isEmpty() || !from.get(0).equals(to.get(0))) {
      return null;
    }
    Map<TagMeanings.Slot, String> changes = new LinkedHashMap<>();
    for (String part : Stream.concat(from.stream(), to.stream()).toList()) {
      if (from.contains(part) != to.contains(part)) {
        TagMeanings.Meaning meaning = meanings.of(part);
        if (meaning == null) {
          return null;
        }
        changes.put(meaning.slot(), to.contains(part) ? meaning.pairs() : "");
      }
    }
    return changes;
  }

  private List<HostTemplate> changed(HostTemplate model, Map<TagMeanings.Slot, String> changes) {
    HostTemplate template = model.withFeatures(changed(model.tags(), false, changes));
    if (changes.keySet().stream().noneMatch(TagMeanings.Slot::ofSuffix)) {
      return isWhole(template, changes) ? List.of(template) : List.of();
    }
    if (model.suffixes().isEmpty() || !isWhole(template, changes)) {
      return List.of();
    }
    Morpheme wanted = model.lastSuffix().withFeatures(changed(model.lastSuffix(), true, changes));
    return suffixed.stream()
        .filter(donor -> agree(donor.lastSuffix(), wanted))
        .map(donor -> template.withLastSuffix(wanted, donor))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  private static String changed(
      Morpheme word, boolean isSuffix, Map<TagMeanings.Slot, String> changes) {
    List<String> pairs =
        Features.split(
            Features.filter(
                word.features(),
                name -> !changes.containsKey(new TagMeanings.Slot(isSuffix, name))));
    changes.forEach(
        (slot, value) ->
            pairs.addAll(slot.ofSuffix() == isSuffix ? Features.split(value) : List.of()));
    return Features.join(pairs);
  }

  private boolean agree(Morpheme first, Morpheme second) {
    return Features.filter(first.features(), suffixNames::contains)
        .equals(Features.filter(second.features(), suffixNames::contains));
  }

  /** A new value must have the company that it always has, and none that it never has. */
  private boolean isWhole(HostTemplate template, Map<TagMeanings.Slot, String> changes) {
    String upos = template.tags().upos();
    List<TagMeanings.Meaning> values = TagMeanings.of(template);
    Set<TagMeanings.Slot> slots =
        values.stream().map(TagMeanings.Meaning::slot).collect(Collectors.toSet());
    for (TagMeanings.Meaning value : values) {
      int count = company.get(List.of(upos, value));
      boolean isNew = !value.slot().ofSuffix() && changes.containsKey(value.slot());
      for (TagMeanings.Slot slot : isNew && count >= 10 ? allSlots : Set.<TagMeanings.Slot>of()) {
        double share = (double) company.get(List.of(upos, value, slot)) / count;
        if (!slot.ofSuffix() && (slots.contains(slot) ? share < 0.005 : share > 0.97)) {
          return false;
        }
      }
    }
    return true;
  }
}
