package org.sarig.internal.analyzer.heblex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.lattice.Morpheme;

/**
 * Turns an analysis of the BGU lexicon, {@code prefix:host:suffix}, into words of the SPMRL scheme.
 */
final class BguTags {
  static final String ARTICLE = "DEF";

  private static final Map<String, List<String>> FEATURES = features();

  /** On these a pronoun stays a part of the word. */
  private static final Set<String> POSSESSED = Set.of("NN", "DT", "EX", "PRP", "QW");

  /** The unwritten word between a host and its pronoun. */
  private static final Map<String, String> LINKS = Map.of("VB", "את", "BN", "את", "CD", "של");

  private BguTags() {}

  private static Map<String, List<String>> features() {
    Map<String, List<String>> features = new HashMap<>();
    Map.of("gen", "F M MF", "num", "D P S DP SP", "per", "1 2 3 A")
        .forEach(
            (name, values) -> {
              for (String value : values.split(" ", -1)) {
                features.put(
                    value, value.chars().sorted().mapToObj(c -> name + "=" + (char) c).toList());
              }
            });
    for (String tense : List.of("PAST", "PRESENT", "BEINONI", "FUTURE", "IMPERATIVE")) {
      features.put(tense, List.of("tense=" + tense));
    }
    return features;
  }

  /** Says why a text is no analysis, or returns null. */
  static @Nullable String fault(String analysis) {
    String[] parts = analysis.split(":", -1);
    if (parts.length != 3 || parts[1].isEmpty() || parts[1].startsWith("-")) {
      return "an analysis is prefix:host:suffix, such as :NN-M-S:";
    }
    return parts[0].isEmpty() || parts[0].equals(ARTICLE)
        ? null
        : "the prefix of an analysis is empty or DEF";
  }

  static boolean isUnknown(String analysis) {
    return analysis.contains(":UNK");
  }

  static List<Morpheme> words(String text, String lemma, String analysis) {
    String[] parts = analysis.split(":", -1);
    List<String> host = List.of(parts[1].split("-", -1));
    String tag = host.get(0);
    List<Morpheme> words = new ArrayList<>();
    String form = text;
    if (!parts[0].isEmpty()) {
      words.add(word("ה", "ה", ARTICLE, List.of()));
      form = text.length() > 1 && text.startsWith("ה") ? text.substring(1) : text;
    }
    List<String> features = pairs(host.subList(1, host.size()));
    List<String> pronoun = pairs(List.of(parts[2].split("-", -1)));
    if (pronoun.isEmpty() || POSSESSED.contains(tag)) {
      pronoun.forEach(pair -> features.add("suf_" + pair));
      words.add(word(form, lemma, tag, features));
      return words;
    }
    words.add(word(lemma, lemma, tag, features));
    String link = LINKS.get(tag);
    if (link != null) {
      words.add(word(link, link, "POS", List.of()));
    }
    words.add(word(pronounOf(pronoun), pronounOf(pronoun), "S_PRN", pronoun));
    return words;
  }

  /** A binyan, a polarity or a subtype has no feature in the scheme. */
  private static List<String> pairs(List<String> values) {
    List<String> pairs = new ArrayList<>();
    values.forEach(value -> pairs.addAll(FEATURES.getOrDefault(value, List.of())));
    return pairs;
  }

  private static String pronounOf(List<String> features) {
    boolean plural = features.contains("num=P");
    boolean feminine = !features.contains("gen=M");
    if (features.contains("per=1")) {
      return plural ? "אנחנו" : "אני";
    }
    if (features.contains("per=2")) {
      return plural ? (feminine ? "אתן" : "אתם") : feminine ? "את" : "אתה";
    }
    return plural ? (feminine ? "הן" : "הם") : feminine ? "היא" : "הוא";
  }

  static Morpheme word(String form, String lemma, String tag, List<String> features) {
    return new Morpheme(form, lemma, tag, tag, Features.join(features));
  }
}
