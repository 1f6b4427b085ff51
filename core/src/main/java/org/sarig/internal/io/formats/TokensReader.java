package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;

/**
 * Reads YAP's input: a token a line, and an empty line after each sentence. There are no comments,
 * so "#" is a token like any other. A list without empty lines is cut, so that it streams.
 */
final class TokensReader implements SentenceReader {
  private final Lines lines;

  TokensReader(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable Sentence read() {
    List<String> forms = new ArrayList<>();
    long characters = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String form = Lines.strip(line);
      if (form.indexOf('\t') >= 0) {
        throw lines.error(lines.number(), "expected one token, found tab-separated columns");
      }
      if (!form.isEmpty()) {
        forms.add(form);
        characters += form.length();
      }
      if (form.isEmpty()
          ? !forms.isEmpty()
          : forms.size() == LongSentences.MAX_TOKENS || characters > Lines.MAX_LENGTH) {
        break;
      }
    }
    return forms.isEmpty() ? null : Sentence.ofForms(forms);
  }
}
