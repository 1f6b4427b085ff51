package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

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

  /** Says whether a word with this tag can be a part of a prefix. */
  public static boolean isProclitic(String form, String tag) {
    return LANGUAGE.is(WordClass.PROCLITIC, form) && !NOMINAL_TAGS.contains(tag);
  }
}
