package org.sarig.uima.internal.cas;

import java.util.Arrays;
import java.util.List;
import org.sarig.internal.text.Span;

/**
 * Gives each word of a token its stretch of the token's text.
 *
 * <p>Every span is non-empty and only the first starts at the token's begin. A word without letters
 * of its own, such as a covert article, shares the span of the next word: UIMA would sort an empty
 * span after the word that it precedes. Only in a token of one character do all words share a span.
 */
final class WordSpans {
  private WordSpans() {}

  /** Returns a span within {@code text}, which is not empty, for each form. */
  static List<Span> of(String text, List<String> forms) {
    int count = forms.size();
    int lastCharacter = text.offsetByCodePoints(text.length(), -1);
    int[] cuts = new int[count + 1];
    for (int i = 0; i < count - 1; i++) {
      int end = cuts[i] + letters(text, cuts[i], forms, i);
      cuts[i + 1] = Math.min(lastCharacter, wholeCharacter(text, Math.max(1, end)));
    }
    cuts[count] = text.length();
    Span[] spans = new Span[count];
    for (int i = count - 1; i >= 0; i--) {
      spans[i] = cuts[i] < cuts[i + 1] ? new Span(cuts[i], cuts[i + 1]) : spans[i + 1];
    }
    return Arrays.asList(spans);
  }

  /** Counts the characters from {@code start} that belong to a word other than the last. */
  private static int letters(String text, int start, List<String> forms, int word) {
    String form = forms.get(word);
    String next = forms.get(word + 1);
    int matched = commonPrefix(form, text, start);
    boolean covert =
        word > 0
            && commonPrefix(next, text, start)
                >= matched + commonPrefix(next, text, start + matched);
    if (covert || matched == 0) {
      return 0;
    }
    // A stem changes its last letters before a suffix, but keeps about its length.
    int length = form.endsWith("_") ? form.length() - 1 : form.length();
    int suffix = Math.max(1, commonSuffix(forms.get(forms.size() - 1), text));
    return Math.max(matched, Math.min(length, text.length() - suffix - start));
  }

  private static int commonPrefix(String form, String text, int start) {
    int limit = Math.min(form.length(), text.length() - start);
    int length = 0;
    while (length < limit && form.charAt(length) == text.charAt(start + length)) {
      length++;
    }
    return length;
  }

  private static int commonSuffix(String form, String text) {
    int limit = Math.min(form.length(), text.length());
    int length = 0;
    while (length < limit
        && form.charAt(form.length() - 1 - length) == text.charAt(text.length() - 1 - length)) {
      length++;
    }
    return length;
  }

  private static int wholeCharacter(String text, int cut) {
    boolean inPair =
        cut < text.length() && Character.isSurrogatePair(text.charAt(cut - 1), text.charAt(cut));
    return inPair ? cut + 1 : cut;
  }
}
