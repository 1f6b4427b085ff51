package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.text.Characters;

/** Reads and writes the comment lines that CoNLL-U and CoNLL-UL put before a sentence. */
final class Comments {
  static final String ID = "sent_id";
  static final String TEXT = "text";

  private Comments() {}

  /**
   * Makes a sentence of tokens whose offsets are not yet known. Its text is that of the comments if
   * the tokens spell it; otherwise the tokens are joined.
   */
  static Sentence sentence(List<String> comments, List<Token> tokens, List<String> emptyNodes) {
    String id = find(comments, ID);
    String text = find(comments, TEXT);
    List<Token> placed = text == null ? null : place(tokens, text);
    if (text == null || placed == null) {
      StringBuilder joined = new StringBuilder();
      placed = new ArrayList<>();
      for (Token token : tokens) {
        if (!placed.isEmpty() && placed.get(placed.size() - 1).spaceAfter()) {
          joined.append(' ');
        }
        placed.add(at(token, joined.length()));
        joined.append(token.form());
      }
      text = joined.toString();
    }
    return new Sentence(id == null ? "" : id, text, placed, comments, emptyNodes);
  }

  /** Writes the sentence's own comments in their order, then an id and a text if they lack them. */
  static void append(StringBuilder out, Sentence sentence, long number) {
    boolean hasId = false;
    boolean hasText = false;
    for (String comment : sentence.comments()) {
      String id = value(comment, ID);
      if (id != null && (hasId || !id.equals(sentence.id()) || id.isEmpty())) {
        continue;
      }
      hasId |= id != null;
      hasText |= value(comment, TEXT) != null;
      out.append(comment.startsWith("#") ? "" : "# ");
      out.append(comment.replace('\n', ' ').replace('\r', ' ')).append('\n');
    }
    if (!hasId) {
      out.append("# sent_id = ");
      Cells.text(out, sentence.id().isEmpty() ? Long.toString(number) : sentence.id());
      out.append('\n');
    }
    if (!hasText) {
      appendText(out.append("# text = "), sentence);
      out.append('\n');
    }
  }

  /** Writes the text on one line: a gap with a tab or a line break in it becomes one space. */
  static void appendText(StringBuilder out, Sentence sentence) {
    String text = sentence.text();
    int gap = -1;
    for (Token token : sentence.tokens()) {
      if (gap >= 0 && gap < token.begin()) {
        if (breaksLine(text, gap, token.begin())) {
          out.append(' ');
        } else {
          out.append(text, gap, token.begin());
        }
      }
      Cells.text(out, token.form());
      gap = token.end();
    }
  }

  static List<String> withoutIdAndText(List<String> comments) {
    return comments.stream()
        .filter(comment -> value(comment, ID) == null && value(comment, TEXT) == null)
        .toList();
  }

  private static boolean breaksLine(String text, int begin, int end) {
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '\u0085' || c == '\u2028' || c == '\u2029') {
        return true;
      }
    }
    return false;
  }

  private static @Nullable String find(List<String> comments, String key) {
    for (String comment : comments) {
      String value = value(comment, key);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  static @Nullable String value(String comment, String key) {
    String body = Lines.strip(comment.substring(Math.min(1, comment.length())));
    if (!body.startsWith(key)) {
      return null;
    }
    String rest = body.substring(key.length());
    if (Lines.strip(rest).startsWith("=")) {
      return Lines.strip(rest.substring(rest.indexOf('=') + 1));
    }
    // UD 1 wrote "# sent_id 12".
    return key.equals(ID) && rest.startsWith(" ") ? rest.strip() : null;
  }

  private static @Nullable List<Token> place(List<Token> tokens, String text) {
    List<Token> placed = new ArrayList<>();
    int position = 0;
    for (Token token : tokens) {
      while (!text.startsWith(token.form(), position)) {
        if (position == text.length() || !Characters.isSpace(text.charAt(position++))) {
          return null;
        }
      }
      placed.add(at(token, position));
      position += token.form().length();
    }
    return position == text.length() ? placed : null;
  }

  private static Token at(Token token, int begin) {
    return new Token(
        token.form(), begin, token.spaceAfter(), token.misc(), token.lattice(), token.words());
  }
}
