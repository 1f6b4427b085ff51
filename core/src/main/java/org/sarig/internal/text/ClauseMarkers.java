package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.List;
import java.util.regex.Pattern;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.text.language.WordClass;

/** The letters and numbers that open the clauses of a law or a list: (א), 2) or 3.1. */
public final class ClauseMarkers {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,3}(?:\\.\\d{1,2}){0,3}\\p{Lo}?");
  private static final int MOST_TOKENS = 9;

  private ClauseMarkers() {}

  /** Counts the tokens of the markers that open a sentence, if native words follow them. */
  public static int length(List<Token> tokens) {
    int end = 0;
    for (int next = after(tokens, 0);
        next > end && next <= MOST_TOKENS;
        next = after(tokens, end)) {
      end = next;
    }
    return end > 0 && end < tokens.size() && LANGUAGE.isLetter(key(tokens, end).charAt(0))
        ? end
        : 0;
  }

  /**
   * Says whether a token among a sentence's markers is a letter or a number, and no bracket or
   * stop.
   */
  public static boolean isNumeral(String typed) {
    String key = Spelling.key(typed);
    return key.length() <= 13
        && (LANGUAGE.is(WordClass.NUMERAL, key) || NUMBER.matcher(key).matches());
  }

  private static int after(List<Token> tokens, int begin) {
    int numeral = key(tokens, begin).equals("(") ? begin + 1 : begin;
    String closer = key(tokens, numeral + 1);
    boolean closed = closer.equals(")") || (numeral == begin && closer.equals("."));
    return closed && isNumeral(tokens.get(numeral).form()) ? numeral + 2 : begin;
  }

  private static String key(List<Token> tokens, int index) {
    return index < tokens.size() ? Spelling.key(tokens.get(index).form()) : "";
  }
}
