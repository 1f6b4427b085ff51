package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Counter;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.lattice.Morpheme;

/**
 * What stays the same in all forms of a lemma, such as a noun's gender or a verb's binyan. Which
 * features are of that kind is learned for each part of speech; a lemma's values for them are its
 * inherent features. They let one form of a word speak for the others.
 */
final class Paradigms {
  static final int UNKNOWN = 0;
  static final int OTHER_TAG = 1;
  static final int CONFLICT = 2;
  static final int FITS = 3;

  private static final double MIN_CONSTANCY = 0.8;
  private static final int MIN_LEMMAS = 10;

  /** One use of a lemma; {@code next} is another. */
  private record Use(String upos, String inherent, int count, @Nullable Use next) {}

  /** All that the treebank has of one lemma. */
  static final class Uses {
    private final @Nullable Use first;

    private Uses(@Nullable Use first) {
      this.first = first;
    }

    /** Says how the lemma fits the treebank with these tags: one of the constants above. */
    int fit(String upos, String inherent) {
      int fit = UNKNOWN;
      for (Use use = first; use != null && fit < FITS; use = use.next) {
        fit =
            Math.max(
                fit,
                !use.upos.equals(upos)
                    ? OTHER_TAG
                    : use.inherent.equals(inherent) ? FITS : CONFLICT);
      }
      return fit;
    }

    int count(String upos) {
      int count = 0;
      for (Use use = first; use != null; use = use.next) {
        count += use.upos.equals(upos) ? use.count : 0;
      }
      return count;
    }
  }

  /** The entries are a part of speech, a tab and a feature's name. */
  private final Set<String> inherentNames;

  private final Map<String, Use> uses = new HashMap<>();
  private final Map<String, String> inherentByTags = new ConcurrentHashMap<>();

  Paradigms(Collection<String> inherentNames, HostDictionary dictionary) {
    this.inherentNames = new TreeSet<>(inherentNames);
    List<String> inherent = dictionary.templates().stream().map(t -> inherent(t.tags())).toList();
    dictionary.forEach(
        (text, entry) -> {
          String upos = dictionary.template(entry).tags().upos();
          Use next = uses.get(entry.lemma());
          uses.put(
              entry.lemma(), new Use(upos, inherent.get(entry.template()), entry.count(), next));
        });
    uses.remove("");
  }

  static Paradigms learn(HostDictionary dictionary) {
    Map<List<String>, List<Morpheme>> paradigms = new HashMap<>();
    dictionary.forEach(
        (text, entry) -> {
          Morpheme tags = dictionary.template(entry).tags();
          if (!entry.lemma().isEmpty()) {
            paradigms
                .computeIfAbsent(List.of(entry.lemma(), tags.upos()), unused -> new ArrayList<>())
                .add(tags);
          }
        });
    Counter<String> present = new Counter<>();
    Counter<String> constant = new Counter<>();
    for (List<Morpheme> forms : paradigms.values()) {
      if (forms.size() > 1) {
        List<String> first = Features.split(forms.get(0).features());
        List<String> second = Features.split(forms.get(1).features());
        for (String pair : first) {
          String name = forms.get(0).upos() + '\t' + Features.name(pair);
          present.add(name);
          constant.add(name, second.contains(pair) ? 1 : 0);
        }
      }
    }
    List<String> names = new ArrayList<>(present.items());
    names.removeIf(
        name ->
            present.get(name) < MIN_LEMMAS
                || constant.get(name) < MIN_CONSTANCY * present.get(name));
    return new Paradigms(names, dictionary);
  }

  /** Returns the inherent features among a word's. */
  String inherent(Morpheme tags) {
    return Features.filter(tags.features(), name -> isInherent(tags, name)).intern();
  }

  private boolean isInherent(Morpheme tags, String name) {
    return inherentNames.contains(tags.upos() + '\t' + name);
  }

  /** Returns a word's features with other inherent ones. */
  String replaceInherent(Morpheme tags, String inherent) {
    return inherentByTags.computeIfAbsent(
        tags.upos() + '\t' + tags.features() + '\t' + inherent,
        unused -> {
          List<String> pairs = Features.split(inherent);
          pairs.addAll(Features.split(Features.filter(tags.features(), n -> !isInherent(tags, n))));
          return Features.join(pairs);
        });
  }

  Uses uses(String lemma) {
    return new Uses(uses.get(lemma));
  }

  /** Returns the inherent features of the lemma's most frequent form, or null if it has none. */
  @Nullable String usualInherent(String lemma, String upos) {
    Use best = null;
    for (Use use = uses.get(lemma); use != null; use = use.next) {
      if (use.upos.equals(upos) && (best == null || use.count > best.count)) {
        best = use;
      }
    }
    return best == null ? null : best.inherent;
  }

  Set<String> inherentNames() {
    return inherentNames;
  }
}
