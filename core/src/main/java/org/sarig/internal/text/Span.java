package org.sarig.internal.text;

/** A stretch of text in UTF-16 offsets; {@code end} is exclusive. */
public record Span(int begin, int end) {
  public String of(String text) {
    return text.substring(begin, end);
  }
}
