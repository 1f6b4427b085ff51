package org.sarig.internal.text.hebrew;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.text.hebrew.PointedLetter.Vowel;

/**
 * Which readings the points of a token allow. Points show the prefixes, the ending, a verb's binyan
 * and which of a few short words is meant. A letter without a point rules nothing out.
 */
final class PointedToken {
  private static final Set<String> VERBS = Set.of("VERB", "AUX", "VB");
  private static final Set<String> PREPOSITIONS = Set.of("ADP", "AT", "IN", "POS");
  private static final Set<String> PRONOUNS = Set.of("PRON", "PRP");
  private static final Set<String> NOUNS = Set.of("NOUN", "PROPN", "NN", "NNT", "NNP");
  private static final Set<String> NOUNS_AND_ADJECTIVES =
      Set.of("NOUN", "ADJ", "NN", "NNT", "JJ", "JJT");
  private static final Set<String> ADVERBS = Set.of("ADV", "RB");
  private static final Set<String> CONJUNCTIONS = Set.of("SCONJ", "CCONJ", "ADV", "CC", "CONJ");

  /** Function words that are spelt like other words: the tags that go with each first vowel. */
  private static final Map<String, Map<Vowel, Set<String>>> HOMOGRAPHS =
      Map.of(
          "את", Map.of(Vowel.PATAH, PRONOUNS, Vowel.SEGOL, PREPOSITIONS),
          "אתם", Map.of(Vowel.PATAH, PRONOUNS),
          "אם", Map.of(Vowel.HIRIQ, CONJUNCTIONS, Vowel.TSERE, NOUNS),
          "עם", Map.of(Vowel.HIRIQ, PREPOSITIONS, Vowel.PATAH, NOUNS, Vowel.QAMATS, NOUNS),
          "אל", Map.of(Vowel.SEGOL, PREPOSITIONS, Vowel.PATAH, ADVERBS, Vowel.TSERE, NOUNS),
          "עד", Map.of(Vowel.TSERE, NOUNS),
          "שם", Map.of(Vowel.TSERE, NOUNS, Vowel.QAMATS, Set.of("ADV", "RB", "VERB", "VB", "BN")),
          "פה", Map.of(Vowel.HOLAM, ADVERBS, Vowel.SEGOL, NOUNS),
          "מי", Map.of(Vowel.TSERE, NOUNS, Vowel.HIRIQ, Set.of("PRON", "ADV", "QW")));

  /** The question word, which is spelt like "the mother". */
  private static final String WHETHER = "האם";

  private final String key;
  private final List<PointedLetter> letters = new ArrayList<>();
  private final List<String> typed;

  PointedToken(String key, List<String> typed) {
    this.key = key;
    this.typed = typed;
    for (int i = 0; i < key.length(); i++) {
      letters.add(PointedLetter.of(key.charAt(i), typed.get(i)));
    }
  }

  boolean allows(Reading reading) {
    String text = reading.evidence().host().text();
    if (!key.endsWith(text)) {
      return true;
    }
    int start = key.length() - text.length();
    List<String> features = Features.split(reading.hostWord().features());
    return allowsPrefixes(reading, start)
        && allowsEnding(reading, features)
        && allowsWord(reading, text, start)
        && (!VERBS.contains(reading.hostWord().upos()) || allowsVerb(features, start));
  }

  private boolean allowsPrefixes(Reading reading, int start) {
    for (int i = 0; i < start; i++) {
      if (!canBePrefix(i)) {
        return false;
      }
    }
    if (start == 0 || "בכל".indexOf(key.charAt(start - 1)) < 0 || reading.host() == 0) {
      return true;
    }
    Morpheme last = reading.words().get(reading.host() - 1);
    boolean hasArticle = last.form().startsWith("ה") || last.features().contains("PronType=Art");
    return !hasArticle || isAnyOf(start - 1, Vowel.PATAH, Vowel.QAMATS, Vowel.SEGOL);
  }

  private boolean canBePrefix(int i) {
    PointedLetter next = at(i + 1);
    return switch (key.charAt(i)) {
      case 'מ' -> isAnyOf(i, Vowel.HIRIQ) || (isAnyOf(i, Vowel.TSERE) && next.isGuttural());
      case 'ש' -> isAnyOf(i, Vowel.SEGOL) && typed.get(i).indexOf(PointedLetter.SIN_DOT) < 0;
      case 'ה' ->
          isAnyOf(i, Vowel.PATAH, Vowel.HATAF)
              || (isAnyOf(i, Vowel.QAMATS, Vowel.SEGOL) && next.isGuttural());
      case 'ו' ->
          isAnyOf(i, Vowel.SHEVA, Vowel.PATAH, Vowel.QAMATS, Vowel.SEGOL, Vowel.HIRIQ, Vowel.TSERE);
      case 'ב', 'כ', 'ל' ->
          isAnyOf(i, Vowel.SHEVA, Vowel.PATAH, Vowel.QAMATS, Vowel.SEGOL)
              || (isAnyOf(i, Vowel.HIRIQ) && isAnyOf(i + 1, Vowel.SHEVA) && !isDoubled(i + 1))
              || (isAnyOf(i, Vowel.TSERE) && next.letter() == 'א');
      default -> true;
    };
  }

  /** The hiriq of a prefix doubles no letter, unlike that of the piel בִּקְּרוּ. */
  private boolean isDoubled(int i) {
    return at(i).dagesh() && is(i, Vowel.SHEVA);
  }

  private boolean allowsEnding(Reading reading, List<String> features) {
    int last = key.length() - 1;
    Morpheme end = reading.words().get(reading.words().size() - 1);
    boolean suffixed = reading.host() < reading.words().size() - 1;
    return switch (key.charAt(last)) {
      case 'ה' -> allowsHe(suffixed, reading.hostWord(), features);
      case 'ו' -> !suffixed || !at(last).dagesh() || key.endsWith("נו") || key.endsWith("הו");
      case 'י' -> !suffixed || !is(last - 1, Vowel.TSERE);
      case 'ך' -> !suffixed || agreesWithLastVowel(Features.split(end.features()));
      case 'ת' -> !features.contains("Tense=Past") || agreesWithLastVowel(features);
      default -> true;
    };
  }

  /** "Her" has a dot or a vowel of its own, where the letter before it is pointed. */
  private boolean allowsHe(boolean suffixed, Morpheme host, List<String> features) {
    int last = key.length() - 1;
    if (suffixed) {
      return at(last).dagesh()
          || at(last).vowel() != Vowel.NONE
          || at(last - 1).vowel() == Vowel.NONE;
    }
    if (is(last - 1, Vowel.HOLAM)) {
      // No word that inflects ends so.
      return features.stream().noneMatch(pair -> pair.startsWith("Gender="));
    }
    if (features.contains("VerbForm=Part") && features.contains("Number=Sing")) {
      return !is(last - 1, features.contains("Gender=Fem") ? Vowel.SEGOL : Vowel.QAMATS);
    }
    return !VERBS.contains(host.upos())
        || !features.contains("Tense=Past")
        || isAnyOf(last - 1, Vowel.QAMATS, Vowel.PATAH);
  }

  /** The second person ends in qamats for a man, and in sheva for a woman. */
  private boolean agreesWithLastVowel(List<String> features) {
    int last = key.length() - 1;
    return !(features.contains("Gender=Masc") && is(last, Vowel.SHEVA))
        && !(features.contains("Gender=Fem") && is(last, Vowel.QAMATS));
  }

  private boolean allowsWord(Reading reading, String text, int start) {
    if (text.equals(WHETHER) && !isAnyOf(start + 1, Vowel.HIRIQ)) {
      return false;
    }
    if (isPointedAsPastTense(text, start)
        && NOUNS_AND_ADJECTIVES.contains(reading.hostWord().upos())) {
      return false;
    }
    Set<String> tags = HOMOGRAPHS.getOrDefault(text, Map.of()).get(at(start).vowel());
    return tags == null || tags.contains(reading.hostWord().upos());
  }

  /** Where the verb has patah, as in לָחַץ, a noun has a second qamats, or no first one. */
  private boolean isPointedAsPastTense(String text, int start) {
    return text.length() == 3
        && is(start, Vowel.QAMATS)
        && is(start + 1, Vowel.PATAH)
        && is(start + 2, Vowel.NONE)
        && !text.endsWith("י");
  }

  /** The passive's u, in אֻגַּד, and the participle's o, in אוֹגֵד, are spelt alike. */
  private boolean hasU(int i) {
    return is(i, Vowel.QUBUTS) || (is(i, Vowel.NONE) && at(i + 1).isShuruq());
  }

  private boolean allowsVerb(List<String> features, int start) {
    boolean past = features.contains("Tense=Past");
    boolean prefixed = features.contains("Tense=Fut") || features.contains("VerbForm=Inf");
    if (features.contains("HebBinyan=PAAL")) {
      if (features.contains("VerbForm=Part") && hasU(start)) {
        return false;
      }
      return past
          ? isAnyOf(start, Vowel.QAMATS, Vowel.PATAH, Vowel.SHEVA, Vowel.HATAF)
              || key.length() - start <= 2
          : !prefixed || !is(start, Vowel.SHEVA);
    }
    if (features.contains("HebBinyan=PIEL")) {
      return past
          ? isAnyOf(start, Vowel.HIRIQ, Vowel.TSERE, Vowel.HOLAM)
          : !(prefixed || features.contains("VerbForm=Part"))
              || isAnyOf(start, Vowel.SHEVA, Vowel.HATAF);
    }
    return true;
  }

  private boolean is(int i, Vowel vowel) {
    return at(i).vowel() == vowel;
  }

  /** Says whether a letter has one of these vowels, or none at all. */
  private boolean isAnyOf(int i, Vowel... vowels) {
    return is(i, Vowel.NONE) || List.of(vowels).contains(at(i).vowel());
  }

  private PointedLetter at(int i) {
    return i < 0 || i >= letters.size() ? PointedLetter.EDGE : letters.get(i);
  }
}
