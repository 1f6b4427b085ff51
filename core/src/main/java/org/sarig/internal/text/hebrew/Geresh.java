package org.sarig.internal.text.hebrew;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.text.language.Attachment;
import org.sarig.internal.text.language.Pieces;
import org.sarig.internal.text.language.Shape;

/**
 * Tells geresh and gershayim, which are parts of words, from the quotes that look the same. This is
 * spelling, not a treebank's convention, so it holds in a model whose treebank has neither.
 */
final class Geresh {
  /** The inflected ranks מ"כ, מ"מ and מ"פ, which look like a prefix and a quote. */
  private static final Pattern INFLECTED_RANK = Pattern.compile("[כמפ](?:ים|ית|יות)");

  private Geresh() {}

  /** Attaches a quote sign that follows a Hebrew letter; null if it is no part of the word. */
  static @Nullable Attachment attachment(Pieces pieces, int index, boolean inSingleQuotes) {
    Shape before = pieces.before(index);
    String mark = pieces.text(index);
    if (!before.isNative() || !(mark.equals("\"") || mark.equals("'"))) {
      return null;
    }
    String left = pieces.text(index - 1);
    String right = pieces.text(index + 1);
    Shape after = pieces.after(index);
    // In ג'ו"ש or צה"ל" the letters before this sign are not the start of the word.
    boolean afterPrefix = before == Shape.PREFIX && !continuesWord(pieces, index - 2);
    if (after.isNative()) {
      boolean opensQuote =
          afterPrefix
              && (right.length() > 1 || isInsideWord(pieces, index + 2))
              && !(left.endsWith("מ") && INFLECTED_RANK.matcher(right).matches());
      return opensQuote ? null : Attachment.BOTH;
    }
    if (mark.equals("\"") || (afterPrefix && after.isWord())) {
      return null;
    }
    // Inside single quotes the sign closes them, unless it marks a lone letter as a numeral.
    return !inSingleQuotes || (left.length() == 1 && index == 1) ? Attachment.LEFT : null;
  }

  private static boolean continuesWord(Pieces pieces, int index) {
    return index > 0 && isInsideWord(pieces, index) && pieces.before(index) == Shape.NATIVE;
  }

  private static boolean isInsideWord(Pieces pieces, int index) {
    String mark = pieces.text(index);
    return (mark.equals("\"") || mark.equals("'")) && pieces.after(index).isNative();
  }
}
