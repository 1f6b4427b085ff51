package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.List;
import java.util.Set;
import org.sarig.internal.text.language.WordClass;

/**
 * Prefixes that a hyphen or an opening quote parts from their word, as in מה-5 or ש"הכול. On their
 * own the same letters may be a word or an initial, and treebanks have too few cases to tell.
 */
public final class Proclitics {
  /** The tags of initials, numerals and suffixes, universal and of the SPMRL scheme. */
  private static final Set<String> NOMINAL_TAGS =
      Set.of("NOUN PROPN PRON NUM ADJ X NN NNT NNP PRP S_PRN CD JJ ZVL".split(" ", -1));

  private Proclitics() {}

  /** Says whether the first of three tokens, typed with no space between them, is a prefix. */
  public static boolean areDetached(String token, String mark, String word) {
    String markKey = Spelling.key(mark);
    boolean quote = markKey.equals("\"") || markKey.equals("'");
    if (word.isEmpty() || !(quote || markKey.equals("-"))) {
      return false;
    }
    int first = Spelling.key(word).codePointAt(0);
    // Before a native word, a hyphen may also join a compound such as מה-שמו.
    boolean fits = quote ? Characters.isWordPart(first) : !LANGUAGE.isLetter(first) && first != '-';
    return fits && LANGUAGE.is(WordClass.PREFIX, Spelling.key(token));
  }

  /** Says whether a left-to-right run of a PDF's text starts right after this token. */
  public static boolean opensRun(String token) {
    return token.indexOf(PdfSpacing.RUN_START) > 0;
  }

  /**
   * Says whether the first token, which opens a run, is a prefix whose hyphen a PDF's text has
   * after the number or the foreign word.
   */
  public static boolean isDetachedInPdf(List<String> tokens) {
    String token = tokens.get(0);
    if (!LANGUAGE.is(WordClass.PREFIX, Spelling.key(token))) {
      return false;
    }
    for (int i = 1; i < tokens.size(); i++) {
      if (tokens.get(i).indexOf(PdfSpacing.RUN_END) >= 0) {
        return i > 1 && Spelling.key(tokens.get(i)).equals("-");
      }
    }
    return false;
  }

  /** Gives the length of a key's prefix if a number or a Latin word follows it, or else 0. */
  public static int gluedLength(String key) {
    return gluedLength(key, 0);
  }

  static int gluedLength(String key, int begin) {
    int at = begin;
    while (at < key.length() && LANGUAGE.isLetter(key.charAt(at))) {
      at++;
    }
    boolean glued =
        at > begin
            && at < key.length()
            && key.charAt(at) < 0x80
            && Character.isLetterOrDigit(key.charAt(at))
            && LANGUAGE.is(WordClass.PREFIX, key.substring(begin, at));
    return glued ? at - begin : 0;
  }

  /** Says whether a word with this tag can be a part of a prefix. */
  public static boolean isProclitic(String form, String tag) {
    return LANGUAGE.is(WordClass.PROCLITIC, form) && !NOMINAL_TAGS.contains(tag);
  }
}
