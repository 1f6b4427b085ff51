package org.sarig.internal.io.drawing;

import java.util.StringJoiner;
import org.sarig.internal.base.Strings;
import org.sarig.internal.lattice.Morpheme;

/** What the parts of the HTML page share: escaping, direction, and how a word is described. */
public final class Html {
  private static final int MAX_SHOWN = 32;

  private Html() {}

  /** Escapes text for an element or a quoted attribute. Control characters become visible. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> out.append(Character.isISOControl(c) && c != '\n' ? '\uFFFD' : c);
      }
    }
    return out.toString();
  }

  /** Shortens a huge word for a drawing. The sentence's text and the tooltip have all of it. */
  static String clip(String text) {
    return text.codePointCount(0, text.length()) <= MAX_SHOWN
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_SHOWN - 1)) + "…";
  }

  /** Goes by all the letters, since a Hebrew sentence may well begin with a Latin name. */
  public static boolean isRightToLeft(String text) {
    int rightToLeft = 0;
    int leftToRight = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      switch (Character.getDirectionality(text.codePointAt(i))) {
        case Character.DIRECTIONALITY_RIGHT_TO_LEFT,
            Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC ->
            rightToLeft++;
        case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> leftToRight++;
        default -> {}
      }
    }
    // Foreign names have more letters than the unvowelled words around them.
    return 3 * rightToLeft > leftToRight;
  }

  static String tag(Morpheme word) {
    return word.upos().isEmpty() ? word.xpos() : word.upos();
  }

  /** The CSS class that colours a tag of UD or SPMRL. */
  static String tagClass(Morpheme word) {
    return switch (tag(word)) {
      case "NOUN", "PROPN", "PRON", "NN", "NNT", "NNP", "PRP", "S_PRN" -> "nominal";
      case "VERB", "AUX", "VB", "BN", "BNT", "COP", "MD" -> "verbal";
      case "ADJ", "ADV", "NUM", "JJ", "JJT", "RB", "CD", "CDT" -> "modifier";
      default -> "other";
    };
  }

  /** One line of a tooltip. */
  static String describe(Morpheme word, String source, double probability) {
    StringJoiner line = new StringJoiner(" · ");
    line.add(
        word.xpos().equals(word.upos()) ? word.upos() : (word.upos() + ' ' + word.xpos()).strip());
    for (String part : new String[] {word.lemma(), word.features(), source}) {
      if (!part.isEmpty()) {
        line.add(part);
      }
    }
    if (!Double.isNaN(probability)) {
      line.add("p = " + Strings.probability(probability));
    }
    return line.toString();
  }
}
