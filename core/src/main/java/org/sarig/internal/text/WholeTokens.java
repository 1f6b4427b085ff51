package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds what is one token in every treebank's scheme: addresses of pages and mail, hashtags,
 * mentions, emoticons and emoji sequences. Each pattern fails within a bounded distance, which
 * keeps the segmenter linear.
 */
final class WholeTokens {
  private static final String HOST = "(?:[a-z0-9-]{1,63}+\\.){1,8}[a-z]{2,24}+";
  private static final Pattern PAGE_START =
      Pattern.compile(
          "(?:[a-z]{2,10}+://|www\\.|mailto:|" + HOST + "(?::\\d{1,5}+)?/)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern MAIL =
      Pattern.compile("[\\w.%+'-]{1,64}+@" + HOST, Pattern.CASE_INSENSITIVE);
  private static final Pattern TAG =
      Pattern.compile("[#@](?=\\d{0,9}+[\\p{L}_])[\\p{L}\\p{M}\\d_]++");
  private static final Pattern EMOTICON = Pattern.compile("[:;]-?(?:\\)++|\\(++|[DP])$|<3$");

  private static final char JOINER = 0x200D;

  private WholeTokens() {}

  /**
   * Gives the end of the whole token that starts here in the key, or {@code begin} if none does.
   */
  static int end(Chunk chunk, int begin) {
    String key = chunk.key();
    int first = key.codePointAt(begin);
    if (first >= 0x80) {
      return isPictograph(first) ? emojiEnd(chunk, begin) : begin;
    }
    if (first == '#' || first == '@') {
      return tagEnd(key, begin);
    }
    if (!Character.isLetterOrDigit(first)) {
      boolean face = first == ':' || first == ';' || first == '<';
      return face && (begin == 0 || key.charAt(0) != '(') ? match(EMOTICON, key, begin) : begin;
    }
    if (!mayBeAddress(key, begin)) {
      return begin;
    }
    int page = match(PAGE_START, key, begin);
    return page > begin ? pageEnd(key, begin) : match(MAIL, key, begin);
  }

  /** A tag goes on over a quote sign inside a native word, as in an acronym. */
  private static int tagEnd(String key, int begin) {
    int end = match(TAG, key, begin);
    if (end > begin
        && end + 1 < key.length()
        && (key.charAt(end) == '"' || key.charAt(end) == '\'')
        && LANGUAGE.isLetter(key.charAt(end + 1))) {
      do {
        end++;
      } while (end < key.length() && continuesTag(key.charAt(end)));
    }
    return end;
  }

  private static boolean continuesTag(char c) {
    return LANGUAGE.isLetter(c) || (c >= '0' && c <= '9') || c == '_';
  }

  private static boolean mayBeAddress(String key, int begin) {
    for (int i = begin; i < Math.min(key.length(), begin + 128); i++) {
      char c = key.charAt(i);
      if (c == '/' || c == '@') {
        return true;
      }
    }
    return key.regionMatches(true, begin, "www.", 0, 4);
  }

  private static int match(Pattern pattern, String key, int begin) {
    Matcher matcher = pattern.matcher(key).region(begin, key.length());
    return matcher.lookingAt() ? matcher.end() : begin;
  }

  /** The sentence's punctuation is no part of an address, but a bracket that it opened is. */
  private static int pageEnd(String key, int begin) {
    int end = begin;
    for (int depth = 0; end < key.length(); end++) {
      char c = key.charAt(end);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth < 0 || "\"<>".indexOf(c) >= 0 || isPictograph(key.codePointAt(end))) {
        break;
      }
    }
    while (".,;:!?']}".indexOf(key.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  static boolean isPictograph(int c) {
    return (c >= 0x1F000 && c <= 0x1FAFF)
        || (c >= 0x2190 && c <= 0x2BFF && Character.getType(c) == Character.OTHER_SYMBOL);
  }

  /** The key lacks joiners, selectors and tags, so only skin tones and flags' halves show in it. */
  private static int emojiEnd(Chunk chunk, int begin) {
    String key = chunk.key();
    int first = key.codePointAt(begin);
    int at = begin + Character.charCount(first);
    while (at < key.length()) {
      int next = key.codePointAt(at);
      boolean joined = chunk.typed().charAt(chunk.spelling().typedOffset(at) - 1) == JOINER;
      boolean goesOn =
          (joined && !Characters.isWordPart(next) && next >= 0x2190)
              || (next >= 0x1F3FB && next <= 0x1F3FF)
              || (at == begin + 2 && isFlagHalf(first) && isFlagHalf(next))
              || Characters.isMark(next);
      if (!goesOn) {
        break;
      }
      at += Character.charCount(next);
    }
    return at;
  }

  private static boolean isFlagHalf(int c) {
    return c >= 0x1F1E6 && c <= 0x1F1FF;
  }
}
