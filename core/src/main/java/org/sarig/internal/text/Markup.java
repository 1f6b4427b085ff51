package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.text.Chunk.Break;

/**
 * What pasting leaves of HTML and Markdown. A key has an entity's character, and lacks tags and
 * signs of emphasis. Like invisible marks, these stay in the token of the character before them.
 */
final class Markup {
  static final int LONGEST_TAG = 300;
  static final int LONGEST_ENTITY = 14;

  private static final String BLOCK_TAGS =
      "p|div|li|[uod]l|d[dt]|h[1-6r]|t[rdh]|table|thead|tbody|blockquote|pre|title|section|article"
          + "|header|footer|figure|figcaption|caption|center|html|head|body";
  private static final String INLINE_TAGS =
      "[abiusq]|em|strong|span|font|su[bp]|small|big|mark|code|cite|abbr|del|ins|img|bd[io]|wbr";
  private static final Pattern TAG =
      Pattern.compile(
          "</?(?:(br)|(%s)|%s)(?: /| [a-z-]{2,30}+=[^<>\\t\\v\\x1c-\\x1f]{1,250}+| |/)?>"
              .formatted(BLOCK_TAGS, INLINE_TAGS),
          Pattern.CASE_INSENSITIVE);

  /** Pages that were escaped twice have a spare "amp;". */
  private static final Pattern ENTITY =
      Pattern.compile("&(?:amp;)?(?:([a-z]{2,6}+)|#(\\d{1,7}+)|#[xX](\\p{XDigit}{1,6}+));");

  private static final Map<String, Character> NAMED =
      Map.ofEntries(
          Map.entry("quot", '"'),
          Map.entry("apos", '\''),
          Map.entry("amp", '&'),
          Map.entry("lt", '<'),
          Map.entry("gt", '>'),
          Map.entry("nbsp", ' '),
          Map.entry("ensp", ' '),
          Map.entry("emsp", ' '),
          Map.entry("thinsp", ' '),
          Map.entry("ndash", '–'),
          Map.entry("mdash", '—'),
          Map.entry("hellip", '…'),
          Map.entry("lsquo", '‘'),
          Map.entry("rsquo", '’'),
          Map.entry("ldquo", '“'),
          Map.entry("rdquo", '”'),
          Map.entry("bdquo", '„'),
          Map.entry("laquo", '«'),
          Map.entry("raquo", '»'),
          Map.entry("lrm", '\u200e'),
          Map.entry("rlm", '\u200f'),
          Map.entry("zwj", '\u200d'),
          Map.entry("zwnj", '\u200c'),
          Map.entry("shy", '\u00ad'),
          Map.entry("bull", '•'),
          Map.entry("middot", '·'),
          Map.entry("euro", '€'),
          Map.entry("pound", '£'),
          Map.entry("copy", '©'),
          Map.entry("reg", '®'),
          Map.entry("trade", '™'),
          Map.entry("deg", '°'),
          Map.entry("times", '×'));

  /** The key of a chunk that is all markup, which makes it count as invisible. */
  private static final String NOTHING = "\u200b";

  private Markup() {}

  /** Gives the end of the tag or entity that starts here, or {@code begin} if none does. */
  static int end(String text, int begin) {
    char first = text.charAt(begin);
    if (first != '<' && first != '&') {
      return begin;
    }
    Matcher found = (first == '<' ? TAG : ENTITY).matcher(text).region(begin, text.length());
    return found.lookingAt() && (first == '<' || character(found) >= 0) ? found.end() : begin;
  }

  /** Says what a tag or an entity puts between the words around it; null for nothing. */
  static @Nullable Break separation(String markup) {
    Matcher tag = TAG.matcher(markup);
    if (tag.matches()) {
      return tag.group(1) != null ? Break.LINE : tag.group(2) != null ? Break.BLOCK : null;
    }
    return Characters.isSpace(character(markup)) ? Break.SPACE : null;
  }

  /** Normalizes a chunk as {@link Spelling#of} does, and takes its markup out. */
  static Spelling spell(String typed) {
    Spelling plain = remove(typed);
    if (plain == null) {
      return Spelling.of(typed);
    }
    return plain.key().isEmpty()
        ? new Spelling(NOTHING, new int[] {0, typed.length()})
        : Spelling.of(plain.key()).after(plain);
  }

  /** Takes the markup out and changes nothing else; null if there can be none. */
  static @Nullable Spelling remove(String typed) {
    if (!mayHaveMarkup(typed)) {
      return null;
    }
    SpellingBuilder plain = new SpellingBuilder(typed.length());
    for (int at = 0, end; at < typed.length(); at = end) {
      char first = typed.charAt(at);
      end = end(typed, at);
      if (end > at) {
        int c = first == '&' ? character(typed.substring(at, end)) : ' ';
        if (!Characters.isSpace(c)) {
          plain.append(c, at);
        }
        continue;
      }
      do {
        end++;
      } while (end < typed.length() && typed.charAt(end) == first);
      if (first == '<' || first == '&') {
        end = at + 1;
      }
      if (!isEmphasis(typed, at, end) && !(plain.isEmpty() && Characters.isSpace(first))) {
        for (int i = at; i < end; i++) {
          plain.append(first, i);
        }
      }
    }
    return plain.build();
  }

  private static boolean mayHaveMarkup(String typed) {
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      if (c <= '~' && (c == '<' || c == '&' || c == '*' || c == '_' || c == '~')) {
        return true;
      }
    }
    return false;
  }

  private static int character(String entity) {
    Matcher found = ENTITY.matcher(entity);
    return found.matches() ? character(found) : -1;
  }

  private static int character(Matcher entity) {
    if (entity.group(1) != null) {
      Character named = NAMED.get(entity.group(1));
      return named == null ? -1 : named;
    }
    int c =
        entity.group(2) != null
            ? Integer.parseInt(entity.group(2))
            : Integer.parseInt(entity.group(3), 16);
    boolean isText =
        Character.isValidCodePoint(c)
            && Character.getType(c) != Character.SURROGATE
            && (Characters.isSpace(c) || !Character.isISOControl(c));
    return isText ? c : -1;
  }

  /** Tells emphasis from a bullet, a product such as 2*3, a number such as *6050, and __init__. */
  private static boolean isEmphasis(String typed, int begin, int end) {
    char sign = typed.charAt(begin);
    int length = end - begin;
    if ("*_~".indexOf(sign) < 0 || length > (sign == '*' ? 3 : 2)) {
      return false;
    }
    char before = neighbour(typed, begin - 1);
    char after = neighbour(typed, end);
    if (length > 1 && (isNative(before) || isNative(after))) {
      return true;
    }
    boolean opens =
        " ([\"'>-*_".indexOf(before) >= 0
            && (isEmphasized(after, sign)
                || "\"'([".indexOf(after) >= 0
                || (Character.isDigit(after) && (length > 1 || sign == '_')));
    boolean closes =
        " .,;:!?)]\"'<-*_".indexOf(after) >= 0
            && (Character.isLetter(before)
                ? isEmphasized(before, sign)
                : before != ' ' && (length > 1 || "([/".indexOf(before) < 0));
    return opens || closes;
  }

  private static boolean isEmphasized(char letter, char sign) {
    return isNative(letter) || (sign == '*' && Character.isLetter(letter));
  }

  private static boolean isNative(char c) {
    return LANGUAGE.isLetter(c) || LANGUAGE.isPoint(c);
  }

  private static char neighbour(String typed, int index) {
    if (index < 0 || index >= typed.length()) {
      return ' ';
    }
    char c = typed.charAt(index);
    String own = LANGUAGE.plain(c);
    if (own != null) {
      return own.charAt(0);
    }
    return Characters.isSpace(c) || Characters.isInvisible(c) ? ' ' : (char) Characters.plain(c);
  }
}
