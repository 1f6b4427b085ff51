package org.sarig.server.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.io.formats.SentenceWriter;

/** UDPipe's notation in MISC for white space other than one plain space. */
final class Spaces {
  static final String AFTER = "SpacesAfter=";
  static final String BEFORE = "SpacesBefore=";

  private static final String PLAIN = " \t\r\n|\\";
  private static final String LETTERS = "strnp\\";
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:([strnp\\\\])|u(\\p{XDigit}{4}))");

  private Spaces() {}

  static String escape(String spaces) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < spaces.length(); i++) {
      int known = PLAIN.indexOf(spaces.charAt(i));
      escaped.append('\\');
      if (known >= 0) {
        escaped.append(LETTERS.charAt(known));
      } else {
        escaped.append('u').append(HexFormat.of().withUpperCase().toHexDigits(spaces.charAt(i)));
      }
    }
    return escaped.toString();
  }

  /** Writes running text, with the spaces that the tokens record. */
  static SentenceWriter restoringWriter(Writer out) {
    return new SentenceWriter() {
      private boolean owesSpace;

      @Override
      public void write(Sentence sentence) throws IOException {
        for (Token token : sentence.tokens()) {
          String after = recorded(token, AFTER);
          out.write((owesSpace ? " " : "") + recorded(token, BEFORE) + token.form() + after);
          owesSpace = after.isEmpty() && token.spaceAfter();
        }
      }
    };
  }

  private static String recorded(Token token, String name) {
    String misc =
        token.misc() + (token.words().size() == 1 ? "|" + token.words().get(0).misc() : "");
    for (String item : misc.split("\\|", -1)) {
      if (item.startsWith(name)) {
        return unescape(item.substring(name.length()));
      }
    }
    return "";
  }

  private static String unescape(String escaped) {
    return ESCAPE
        .matcher(escaped)
        .replaceAll(
            match -> {
              char plain =
                  match.group(1) != null
                      ? PLAIN.charAt(LETTERS.indexOf(match.group(1)))
                      : (char) HexFormat.fromHexDigits(match.group(2));
              return Matcher.quoteReplacement(String.valueOf(plain));
            });
  }
}
