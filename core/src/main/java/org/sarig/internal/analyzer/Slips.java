package org.sarig.internal.analyzer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.sarig.internal.analyzer.lexicon.Lexicon;

/**
 * Finds the lemmas that do not go with a word's tags. A treebank has a few such pairs, and what is
 * learned from it would repeat them. A participle may be used as a noun, for one, but its lemma is
 * then not the verb's.
 */
final class Slips {
  /** A template is of uninflected words if this share of enough hosts are their own lemmas. */
  private static final double MIN_UNINFLECTED_SHARE = 0.975;

  private static final int MIN_HOSTS = 50;

  /** A lexicon's tag stands for each part of speech that has this share of its lemmas. */
  private static final float MIN_CLASS_SHARE = 0.15f;

  private final LexiconMapping mapping;
  private final List<HostTemplate> templates;
  private final boolean[] uninflected;
  private final Map<String, Set<String>> classesByTag = new ConcurrentHashMap<>();

  Slips(HostDictionary dictionary, LexiconMapping mapping) {
    this.mapping = mapping;
    templates = dictionary.templates();
    int[] hosts = new int[templates.size()];
    int[] unchanged = new int[templates.size()];
    dictionary.forEach(
        (text, entry) -> {
          if (!entry.lemma().isEmpty()) {
            hosts[entry.template()]++;
            unchanged[entry.template()] += haveSameEdges(text, entry.lemma()) ? 1 : 0;
          }
        });
    uninflected = new boolean[templates.size()];
    for (int id = 0; id < hosts.length; id++) {
      uninflected[id] =
          templates.get(id).isPlain()
              && hosts[id] >= MIN_HOSTS
              && unchanged[id] >= MIN_UNINFLECTED_SHARE * hosts[id];
    }
  }

  /** Judges a lemma for a text, which has these entries in the lexicon. */
  boolean isWrongLemma(
      String text, List<Lexicon.Entry> entries, HostCandidate.Kind kind, String lemma) {
    return !lemma.isEmpty()
        && !lemma.equals(text)
        && (isInflectedAgainst(kind, text, lemma) || isOfAnotherClass(entries, lemma, kind.upos()));
  }

  /** Says whether a kind is of uninflected words, while the text is an inflection of the lemma. */
  boolean isInflectedAgainst(HostCandidate.Kind kind, String text, String lemma) {
    // A kind that the treebank lacks has no number, or a borrowed one.
    return kind.id() >= 0
        && uninflected[kind.id()]
        && !lemma.isEmpty()
        && !haveSameEdges(text, lemma)
        && templates.get(kind.id()).equals(kind.template());
  }

  /** Inflection changes the edges of a word, and another spelling mostly its inside. */
  private static boolean haveSameEdges(String text, String lemma) {
    return text.regionMatches(true, 0, lemma, 0, 1)
        && text.regionMatches(true, text.length() - 1, lemma, lemma.length() - 1, 1);
  }

  /** Says whether the entries give this lemma only to other classes, and another to this one. */
  private boolean isOfAnotherClass(List<Lexicon.Entry> entries, String lemma, String upos) {
    boolean listed = false;
    boolean rivalled = false;
    for (int i = 0; entries.size() > 1 && i < entries.size(); i++) {
      Lexicon.Entry entry = entries.get(i);
      boolean same = entry.lemma().equals(lemma);
      boolean ofClass = classes(entry.tag()).contains(upos);
      if (same && ofClass) {
        return false;
      }
      listed |= same;
      rivalled |= ofClass;
    }
    return listed && rivalled;
  }

  private Set<String> classes(String tag) {
    Set<String> known = classesByTag.get(tag);
    return known != null ? known : classesByTag.computeIfAbsent(tag, this::findClasses);
  }

  private Set<String> findClasses(String tag) {
    Votes outcomes = mapping.outcomes(tag);
    Map<String, Float> shares = new HashMap<>();
    float total = 0;
    for (int i = 0; i < outcomes.size(); i++) {
      if (outcomes.id(i) % 2 == 1) {
        String upos = templates.get(outcomes.id(i) / 2).tags().upos();
        shares.merge(upos, outcomes.weight(i), Float::sum);
        total += outcomes.weight(i);
      }
    }
    float least = MIN_CLASS_SHARE * total;
    shares.values().removeIf(share -> share < least);
    return Set.copyOf(shares.keySet());
  }
}
