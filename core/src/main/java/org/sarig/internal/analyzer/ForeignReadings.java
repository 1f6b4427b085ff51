package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sarig.internal.lattice.Evidence;
import org.sarig.internal.lattice.HostEvidence;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.text.Spelling;

/**
 * Gives evidence to readings that come from outside: a file, another annotator, or the gold data. A
 * reading that the analyzer knows too gets exactly the analyzer's evidence and place, which is why
 * a lattice can leave for a CAS and come back with no change in the result.
 */
public final class ForeignReadings {
  private static final float UNKNOWN_PRIOR = 0.0005f;

  private ForeignReadings() {}

  /** Puts words into the spelling that the analyzer works in. */
  public static List<Morpheme> normalize(List<Morpheme> words) {
    List<Morpheme> normalized = new ArrayList<>(words.size());
    for (Morpheme word : words) {
      normalized.add(word.withForm(key(word.form())).withLemma(key(word.lemma())));
    }
    return normalized;
  }

  private static String key(String text) {
    return text.isEmpty() ? text : Spelling.key(text);
  }

  /** Makes a reading of words in normalized spelling, with the evidence of the closest own one. */
  public static Reading adopt(Readings own, List<Morpheme> words) {
    Reading closest = own.all().get(own.closestTo(words));
    Evidence known = closest.evidence();
    double distance = closest.distanceTo(words);
    if (distance < Reading.SAME_TAGS) {
      return new Reading(words, closest.host(), known);
    }
    boolean sameForms = closest.words().size() == words.size();
    boolean sameTags = sameForms;
    for (int i = 0; sameForms && i < words.size(); i++) {
      sameForms = closest.words().get(i).form().equals(words.get(i).form());
      sameTags &= sameForms && closest.words().get(i).upos().equals(words.get(i).upos());
    }
    if (sameTags) {
      // Schemes differ in their features more than in their tags, so most of the evidence holds.
      float prior = (float) (known.prior() / (1 + 20 * distance));
      return new Reading(words, closest.host(), known.withPrior(prior));
    }
    int host = sameForms ? closest.host() : longest(words);
    HostEvidence evidence =
        sameForms
            ? known.host().unsupported()
            : HostEvidence.counted(words.get(host).form(), 0, 0).unsupported();
    return new Reading(words, host, new Evidence(evidence, 0, known.tokenCount(), UNKNOWN_PRIOR));
  }

  /** Adopts every path, and orders them as the analyzer would. */
  public static Readings adoptAll(Readings own, List<List<Morpheme>> paths) {
    Map<List<Morpheme>, Reading> adopted = new LinkedHashMap<>();
    Set<List<Morpheme>> wanted = new HashSet<>(paths);
    for (Reading reading : own.all()) {
      if (wanted.contains(reading.words())) {
        adopted.put(reading.words(), reading);
      }
    }
    for (List<Morpheme> path : paths) {
      adopted.computeIfAbsent(path, words -> adopt(own, words));
    }
    List<Reading> all = new ArrayList<>(adopted.values());
    all.sort((a, b) -> Float.compare(b.evidence().prior(), a.evidence().prior()));
    return new Readings(own.key(), all);
  }

  /** Makes the one reading of a token whose words are given. */
  public static Readings only(String key, List<Morpheme> words) {
    int host = longest(words);
    Evidence evidence = new Evidence(HostEvidence.counted(key, 0, 0), 0, 0, 1);
    return new Readings(key, List.of(new Reading(normalize(words), host, evidence)));
  }

  /** Adds the gold reading where it is missing: the papers' infusion. */
  public static Readings infuse(Readings own, List<Morpheme> gold) {
    if (own.has(gold)) {
      return own;
    }
    List<Reading> all = new ArrayList<>(own.all());
    all.add(adopt(own, gold));
    return new Readings(own.key(), all);
  }

  static int longest(List<Morpheme> words) {
    int longest = 0;
    for (int i = 1; i < words.size(); i++) {
      if (words.get(i).form().length() >= words.get(longest).form().length()) {
        longest = i;
      }
    }
    return longest;
  }
}
