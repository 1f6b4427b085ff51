package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.List;
import java.util.regex.Pattern;
import org.sarig.internal.text.Chunk.Break;

/**
 * What to make of a token that is no word, where a treebank lacks it. Its letters say nothing about
 * it, so guessing from them goes astray; Unicode's categories say much.
 */
public final class Signs {
  /**
   * How to analyze a sign: like the first stand-in that the treebank has, or else with the first
   * tag that it has. Each list of tags names the universal ones, then those of the SPMRL scheme.
   */
  public record Advice(List<String> standIns, List<String> tags) {}

  private static final Advice NONE = new Advice(List.of(), List.of());
  private static final Advice NAME = new Advice(List.of(), List.of("PROPN", "NNP"));
  private static final Advice SYMBOL = new Advice(List.of(), List.of("SYM", "X", "ZVL"));
  private static final Advice CURRENCY = new Advice(List.of("$", "%"), SYMBOL.tags());

  private static final Advice NUMBER = new Advice(List.of(), List.of("NUM", "NCD", "CD"));
  private static final Pattern DATE = Pattern.compile("\\d{1,4}([./-])\\d{1,2}\\1\\d{2,4}");

  /** No word of any language is longer. */
  private static final int LONGEST_WORD = 100;

  private Signs() {}

  /** Gives advice on a key; it is empty for words and plain numbers. */
  public static Advice advice(String key) {
    int first = key.codePointAt(0);
    if (key.length() > LONGEST_WORD && Character.isLetter(first)) {
      return NAME;
    }
    boolean initial = key.length() == 2 && key.charAt(1) == '.' && Character.isLetter(first);
    if (initial) {
      return NAME;
    }
    if (LANGUAGE.isLetter(first)) {
      return NONE;
    }
    if (Character.isDigit(first) && DATE.matcher(key).matches()) {
      return NUMBER;
    }
    Chunk chunk = new Chunk(key, new Spelling(key, null), 0, "", Break.BLOCK, false);
    if (WholeTokens.isPictograph(first) || key.endsWith("\u20e3")) {
      return SYMBOL;
    }
    if (WholeTokens.end(chunk, 0) == key.length()) {
      return Characters.isWordPart(first) || first == '#' || first == '@' ? NAME : SYMBOL;
    }
    if (key.codePoints().anyMatch(Character::isLetterOrDigit)) {
      return NONE;
    }
    return switch (Character.getType(first)) {
      case Character.CURRENCY_SYMBOL -> CURRENCY;
      case Character.START_PUNCTUATION -> punctuation(first, "(");
      case Character.END_PUNCTUATION -> punctuation(first, ")");
      case Character.OTHER_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.CONNECTOR_PUNCTUATION ->
          punctuation(first, first == '\'' ? "\"" : "-");
      default -> SYMBOL;
    };
  }

  /** A run such as "!!!" goes like its first sign. */
  private static Advice punctuation(int first, String standIn) {
    return new Advice(List.of(Character.toString(first), standIn), List.of("PUNCT"));
  }
}
