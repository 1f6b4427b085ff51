package org.sarig.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.text.Rules;
import org.sarig.internal.text.Spelling;

/**
 * Gives the words of a reading the letters that were typed, where the analyzer saw normalized ones.
 */
final class Respelling {
  private Respelling() {}

  /** A word that is not written out in the token, such as a covert article, stays as it is. */
  static List<Morpheme> asTyped(Reading reading, String typed, Spelling spelling, Rules rules) {
    String key = spelling.key();
    if (key.equals(typed)) {
      return reading.words();
    }
    if (rules.isEveryday() && isOneSign(typed) && reading.hostWord().lemma().equals(key)) {
      return List.of(reading.hostWord().withForm(typed).withLemma(typed));
    }
    List<Morpheme> words = new ArrayList<>(reading.words());
    int hostStart = key.lastIndexOf(reading.evidence().host().text());
    int at = 0;
    for (int w = 0; w < words.size(); w++) {
      String form = words.get(w).form();
      at = w == reading.host() && hostStart >= 0 ? hostStart : at;
      int end = at + form.length();
      boolean isPrefix = w < reading.host() && hostStart >= 0;
      if (key.startsWith(form, at) && (!isPrefix || end <= hostStart)) {
        int from = spelling.typedOffset(at);
        int to = spelling.typedOffset(end);
        if (from < to) {
          words.set(w, words.get(w).withForm(typed.substring(from, to)));
        }
        at = end;
      }
    }
    return words;
  }

  /** A typographic dash or quote is its own lemma, as treebanks have it. */
  private static boolean isOneSign(String typed) {
    return typed.length() == 1 && !Character.isLetterOrDigit(typed.charAt(0));
  }
}
