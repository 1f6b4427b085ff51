package org.sarig.benchmarks.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sarig.SarigException;
import org.sarig.internal.io.TextInput;

/** Hands out each distinct line of a file once, so that no cache can flatter a timing. */
final class FreshText {
  private final Path file;
  private final List<String> lines;
  private int used;

  FreshText(Path file) {
    this.file = file;
    this.lines = TextInput.read(file, null).lines().filter(l -> !l.isBlank()).distinct().toList();
  }

  List<String> take(int count) {
    if (used + count > lines.size()) {
      throw new SarigException(
          file + ": its " + lines.size() + " lines are too few; lower --lines or --rounds");
    }
    used += count;
    return lines.subList(used - count, used);
  }

  /** Returns sentences that are each several lines joined. */
  List<String> takeJoined(int count, int linesEach) {
    List<String> sentences = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sentences.add(String.join(" ", take(linesEach)));
    }
    return sentences;
  }

  /** Returns running text in which each line is a paragraph. */
  static byte[] paragraphs(List<String> lines) {
    return (String.join("\n\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
  }
}
