package org.sarig.internal.text.hebrew;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sarig.internal.text.language.WordShape;

/** How the forms and the lemma of a verb begin in each binyan, in unpointed spelling. */
final class Binyans {
  private static final String PERSON = "[איתנ]";

  /**
   * The tav of the reflexive binyans, which trades places with a sibilant or merges into a dental.
   */
  private static final String TAV = "(?:ת|[סשצז][תטד]|י?[דטז])";

  private static final String ANY = "";

  /**
   * A yod after the first letter of a longer form marks the past of piel, except in "be" and
   * "live".
   */
  private static final String NO_YOD = "(?![^הח]י..)";

  private record Starts(
      String past,
      String present,
      String future,
      String infinitive,
      String imperative,
      String lemma) {}

  private static final Map<String, Starts> BY_NAME =
      Map.of(
          "PAAL", new Starts(NO_YOD, ANY, PERSON, "ל", ANY, "(?:.'?){2,3}$"),
          "NIFAL", new Starts("נ", "נ", PERSON, "ל", "ה|גש", "נ"),
          "PIEL", new Starts(ANY, "מ", PERSON, "ל", ANY, "..."),
          "PUAL", new Starts(".'?ו", "מ.'?ו", PERSON + ".'?ו", "$", "$", ".'?ו"),
          "HIFIL", new Starts("ה", "מ", PERSON, "לה", "ה", "ה(?:.*י.'?|.*ה|..)$"),
          "HUFAL", new Starts("הו", "מו", PERSON + "ו", "$", "$", "הו"),
          "HITPAEL",
              new Starts(
                  "[הנ]" + TAV, "מ" + TAV, PERSON + TAV, "לה" + TAV, "ה" + TAV, "[הנ]" + TAV),
          "NITPAEL",
              new Starts("נ" + TAV, "מ" + TAV, PERSON + TAV, "לה" + TAV, "ה" + TAV, "[הנ]" + TAV));

  /** A model asks for each of these few patterns hundreds of times as it loads. */
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  private Binyans() {}

  static WordShape shape(List<String> features) {
    for (Map.Entry<String, Starts> binyan : BY_NAME.entrySet()) {
      if (features.contains("HebBinyan=" + binyan.getKey())) {
        return new WordShape(
            startsWith(start(binyan.getValue(), features)), startsWith(binyan.getValue().lemma));
      }
    }
    return WordShape.ANY;
  }

  private static String start(Starts starts, List<String> features) {
    if (features.contains("VerbForm=Inf")) {
      return starts.infinitive;
    }
    if (features.contains("Mood=Imp")) {
      return starts.imperative;
    }
    if (features.contains("VerbForm=Part") || features.contains("Tense=Pres")) {
      return starts.present;
    }
    return features.contains("Tense=Past")
        ? starts.past
        : features.contains("Tense=Fut") ? starts.future : ANY;
  }

  private static Predicate<String> startsWith(String start) {
    if (start.equals(ANY)) {
      return WordShape.ANY.form();
    }
    Pattern pattern = COMPILED.computeIfAbsent(start, Pattern::compile);
    return text -> pattern.matcher(text).lookingAt();
  }
}
