package org.sarig.internal.text;

import java.util.List;

/** One sentence as typed, with the spans of its surface tokens in order. */
public record TokenizedText(String text, List<Span> tokens) {
  public TokenizedText {
    tokens = List.copyOf(tokens);
  }
}
