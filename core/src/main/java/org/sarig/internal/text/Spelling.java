package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.text.language.WordClass;

/**
 * The spelling under which a token is looked up, and the way back to the token as typed.
 *
 * <p>The key has ASCII quotes and hyphens, composed letters in place of presentation forms and
 * decomposed ones, and neither invisible marks nor Hebrew points. Letter case and the marks of
 * other scripts stay. What is dropped belongs to the letter before it, so a cut never parts a
 * letter from its points.
 */
public final class Spelling {
  private final String key;

  /** The typed offset of each cut in the key; null if the two agree. */
  private final int @Nullable [] offsets;

  Spelling(String key, int @Nullable [] offsets) {
    this.key = key;
    this.offsets = offsets;
  }

  /** Normalizes a token. The key is empty only if the token is. */
  public static Spelling of(String typed) {
    if (isClean(typed)) {
      return new Spelling(typed, null);
    }
    SpellingBuilder key = new SpellingBuilder(typed.length());
    for (int at = 0; at < typed.length(); ) {
      int end = clusterEnd(typed, at);
      appendCluster(key, typed, at, end);
      at = end;
    }
    return key.isEmpty() ? new Spelling(typed, null) : key.build();
  }

  /**
   * Normalizes a token and, if it has niqqud, chooses among its unpointed spellings. A word in two
   * genders, such as עובד/ת, gets the key of the first.
   *
   * @param familiarity 0 for an unknown key, about 1 for one that only a lexicon knows, and more
   *     for one of the treebank
   */
  public static Spelling best(String typed, ToDoubleFunction<String> familiarity) {
    Spelling stripped = of(typed);
    int slash = stripped.key.indexOf('/');
    if (slash > 1
        && LANGUAGE.isLetter(stripped.key.charAt(slash - 1))
        && stripped.key.indexOf('.') < 0
        && LANGUAGE.is(WordClass.GENDER_ENDING, stripped.key.substring(slash + 1))) {
      Spelling first = best(typed.substring(0, stripped.typedOffset(slash)), familiarity);
      return first.reaching(first.key, typed.length());
    }
    return stripped.inFull(typed, Rules.ORIGINAL, familiarity);
  }

  /** Adds the letters that unpointed spelling has for the points of what was typed. */
  Spelling inFull(String typed, Rules rules, ToDoubleFunction<String> familiarity) {
    return offsets == null ? this : FullSpelling.choose(typed, this, rules, familiarity);
  }

  /** Gives just the key of {@link #of}. */
  public static String key(String typed) {
    return isClean(typed) ? typed : of(typed).key;
  }

  public String key() {
    return key;
  }

  /** Maps a cut in the key to a cut in the typed token; the ends map to the ends. */
  public int typedOffset(int keyOffset) {
    return offsets == null ? keyOffset : offsets[keyOffset];
  }

  /** Lists what was typed for each character of the key. */
  List<String> clusters(String typed) {
    List<String> clusters = new ArrayList<>();
    for (int i = 0; i < key.length(); i++) {
      clusters.add(typed.substring(typedOffset(i), typedOffset(i + 1)));
    }
    return clusters;
  }

  /** Takes this for a spelling of another's key, and maps it back to what that was made from. */
  Spelling after(Spelling first) {
    int[] composed = new int[key.length() + 1];
    for (int i = 0; i < composed.length; i++) {
      composed[i] = first.typedOffset(typedOffset(i));
    }
    return new Spelling(key, composed);
  }

  /** Gives the same token a key that is no longer, and has its cuts in the same places. */
  Spelling replacing(String newKey) {
    return reaching(newKey, typedOffset(key.length()));
  }

  private Spelling reaching(String newKey, int typedLength) {
    SpellingBuilder longer = new SpellingBuilder(typedLength);
    for (int i = 0; i < newKey.length(); i++) {
      longer.append(newKey.charAt(i), typedOffset(i));
    }
    return longer.build();
  }

  private static boolean isClean(String typed) {
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      if (LANGUAGE.isLetter(c)) {
        continue;
      }
      if (c < ' ' || c > '~' || c == '`' || (c == '\'' && typed.startsWith("'", i + 1))) {
        return false;
      }
    }
    return true;
  }

  /** Finds the end of a character and of the marks or Hangul jamo that may compose with it. */
  private static int clusterEnd(String typed, int begin) {
    int end = begin + Character.charCount(typed.codePointAt(begin));
    // Normalization is quadratic in a run of marks, so a freak run is taken in pieces.
    while (end < typed.length() && end - begin < 32) {
      char c = typed.charAt(end);
      if (!Characters.isMark(c) && (c < 0x1160 || c > 0x11FF)) {
        break;
      }
      end++;
    }
    return end;
  }

  private static void appendCluster(SpellingBuilder key, String typed, int begin, int end) {
    char first = typed.charAt(begin);
    if (end == begin + 1 && (first < 0x300 || LANGUAGE.isLetter(first))) {
      append(key, first, begin);
      return;
    }
    String cluster =
        Normalizer.normalize(
            typed.substring(begin, end),
            isPresentationForm(first) ? Normalizer.Form.NFKC : Normalizer.Form.NFC);
    boolean unchanged = cluster.length() == end - begin && typed.startsWith(cluster, begin);
    for (int i = 0; i < cluster.length(); i += Character.charCount(cluster.codePointAt(i))) {
      append(key, cluster.codePointAt(i), unchanged ? begin + i : i == 0 ? begin : end);
    }
  }

  private static boolean isPresentationForm(char c) {
    return (c >= 0xFB00 && c <= 0xFDFF) || (c >= 0xFE70 && c <= 0xFEFC) || c == '…';
  }

  private static void append(SpellingBuilder key, int c, int offset) {
    if (Characters.isDropped(c) || (Characters.isSpace(c) && key.isEmpty())) {
      return;
    }
    String own = LANGUAGE.plain(c);
    if (own != null) {
      for (int i = 0; i < own.length(); i++) {
        append(key, own.charAt(i), offset + i);
      }
      return;
    }
    int plain = Characters.isSpace(c) ? ' ' : Characters.plain(c);
    if (plain == '\'' && key.endsWith('\'')) {
      // Two apostrophes are a common stand-in for gershayim or a double quote.
      key.replaceLast('"');
    } else {
      key.append(plain, offset);
    }
  }
}
