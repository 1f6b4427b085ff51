package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.TokenLattice;

/**
 * Works out a surface token from its lattice, since YAP's files do not hold it.
 *
 * <p>It spells the path with the fewest words, preferably one without a suffixed pronoun. That is
 * exact wherever words are substrings of their token. The two Hebrew schemes in which they are not,
 * SPMRL and UD HTB, mark such words by tag or by underscores: an unwritten article is then left
 * out, and a pronoun is turned back into a suffix.
 */
final class YapSurface {
  private static final Map<String, String> SUFFIXES =
      Map.ofEntries(
          Map.entry("אני", "י"),
          Map.entry("אתה", "ך"),
          Map.entry("את", "ך"),
          Map.entry("הוא", "ו"),
          Map.entry("היא", "ה"),
          Map.entry("אנחנו", "נו"),
          Map.entry("אנו", "נו"),
          Map.entry("אתם", "כם"),
          Map.entry("אתן", "כן"),
          Map.entry("הם", "ם"),
          Map.entry("הן", "ן"));
  private static final Set<String> SWALLOW_ARTICLE = Set.of("ב", "ל", "כ");
  private static final Set<String> LINKING_WORDS = Set.of("את", "אות", "_את_", "_של_");
  private static final Set<String> PLURAL_STEMS = Set.of("על", "אל", "בעקבות", "אודות");
  private static final Set<String> LONG_THIRD_PERSON = Set.of("ב", "ל", "של", "מ", "כמו");
  private static final Set<String> FROM = Set.of("מ", "מן", "ממן");
  private static final String FINAL_LETTERS = "ךםןףץ";
  private static final String MEDIAL_LETTERS = "כמנפצ";

  private YapSurface() {}

  static String of(TokenLattice lattice) {
    List<Morpheme> words = plainestPath(lattice);
    Morpheme last = words.get(words.size() - 1);
    String suffix = words.size() > 1 ? suffix(last) : "";
    if (suffix.isEmpty()) {
      return spell(words);
    }
    int host = words.size() - 2;
    if (host > 0 && isLink(words.get(host), words.get(host - 1))) {
      host--;
    }
    String prefixes = spell(words.subList(0, host + 1));
    return prefixes.substring(0, prefixes.length() - words.get(host).form().length())
        + inflect(words.get(host), suffix);
  }

  private static List<Morpheme> plainestPath(TokenLattice lattice) {
    List<LatticeArc> arcs = new ArrayList<>(lattice.arcs());
    arcs.sort(Comparator.comparingInt(LatticeArc::from));
    LatticeArc[] best = new LatticeArc[lattice.last() + 1];
    double[] cost = new double[best.length];
    for (LatticeArc arc : arcs) {
      double total = cost[arc.from()] + cost(arc.morpheme());
      boolean reached = arc.from() == 0 || best[arc.from()] != null;
      if (reached && (best[arc.to()] == null || total < cost[arc.to()])) {
        best[arc.to()] = arc;
        cost[arc.to()] = total;
      }
    }
    List<Morpheme> words = new ArrayList<>();
    for (int node = lattice.last(); node > 0; node = best[node].from()) {
      words.add(best[node].morpheme());
    }
    Collections.reverse(words);
    return words;
  }

  private static double cost(Morpheme word) {
    return (suffix(word).isEmpty() ? 1 : 100) + word.form().length() / 1000.0;
  }

  private static String spell(List<Morpheme> words) {
    StringBuilder token = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      Morpheme word = words.get(i);
      boolean article =
          word.form().equals("ה_") || (word.form().equals("ה") && word.xpos().equals("DEF"));
      boolean inside = i > 0 && i < words.size() - 1;
      if (!(article && inside && SWALLOW_ARTICLE.contains(words.get(i - 1).form()))) {
        token.append(word.form());
      }
    }
    return token.toString();
  }

  /** Returns the suffix that a word stands for, or nothing. */
  private static String suffix(Morpheme word) {
    String form = word.form();
    if (!word.xpos().equals("S_PRN") && !(form.startsWith("_") && word.upos().equals("PRON"))) {
      return "";
    }
    String pronoun = form.startsWith("_") ? form.substring(1) : form;
    return SUFFIXES.getOrDefault(withLast(pronoun, MEDIAL_LETTERS, FINAL_LETTERS), "");
  }

  /** Says whether a word only links a noun or a verb to its suffix, and has no letters. */
  private static boolean isLink(Morpheme word, Morpheme previous) {
    return LINKING_WORDS.contains(word.form())
        && (word.form().startsWith("_") || previous.form().length() > 2 || isVerb(previous));
  }

  private static boolean isVerb(Morpheme word) {
    return word.xpos().equals("VB") || word.xpos().equals("BN");
  }

  private static String inflect(Morpheme host, String suffix) {
    String stem = host.form().replace("_", "");
    boolean thirdPlural = suffix.equals("ם") || suffix.equals("ן");
    if (FROM.contains(stem)) {
      stem =
          switch (suffix) {
            case "י", "ו", "ה" -> "ממנ";
            case "ך", "נו" -> "ממ";
            default -> "מ";
          };
    } else if (stem.equals("את") && (host.xpos().equals("AT") || host.features().contains("Acc"))) {
      stem = "אות";
    } else if (PLURAL_STEMS.contains(stem)
        || (stem.equals("בין") && (thirdPlural || suffix.length() > 1))) {
      stem = withLast(stem, FINAL_LETTERS, MEDIAL_LETTERS) + "י";
    } else if (host.features().contains("num=P")) {
      stem = construct(stem, true);
    } else if (host.upos().equals("NOUN") && stem.length() > 2) {
      stem = construct(stem, host.features().contains("Number=Plur"));
    }
    if (thirdPlural && (stem.endsWith("י") || LONG_THIRD_PERSON.contains(stem))) {
      return stem + "ה" + suffix;
    }
    boolean merges = suffix.equals("י") && stem.endsWith("י");
    return merges ? stem : withLast(stem, FINAL_LETTERS, MEDIAL_LETTERS) + suffix;
  }

  /** Gives the form of a noun that takes suffixes. */
  private static String construct(String noun, boolean plural) {
    if (plural) {
      return noun.endsWith("ים")
          ? noun.substring(0, noun.length() - 1)
          : withLast(noun, FINAL_LETTERS, MEDIAL_LETTERS) + "י";
    }
    return withLast(noun, "ה", "ת");
  }

  /** Replaces a last letter that is in {@code from} by its counterpart in {@code to}. */
  private static String withLast(String word, String from, String to) {
    int letter = word.isEmpty() ? -1 : from.indexOf(word.charAt(word.length() - 1));
    return letter < 0 ? word : word.substring(0, word.length() - 1) + to.charAt(letter);
  }
}
