package org.sarig.benchmarks.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sarig.SarigException;
import org.sarig.internal.io.TextInput;

/** Hands out each distinct paragraph of a file once, so that no cache can flatter a timing. */
final class Corpus {
  private final Path file;
  private final List<String> paragraphs;
  private int used;

  Corpus(Path file) {
    this.file = file;
    paragraphs = TextInput.read(file, null).lines().filter(l -> !l.isBlank()).distinct().toList();
  }

  /** Returns the next paragraphs, until they have so many words between spaces. */
  List<String> take(int words) {
    int first = used;
    for (int left = words; left > 0; left -= paragraphs.get(used++).split(" +", 0).length) {
      if (used == paragraphs.size()) {
        throw new SarigException(file + ": the text is too short; lower --words");
      }
    }
    return paragraphs.subList(first, used);
  }

  /** Returns paragraphs as running text. */
  static byte[] text(List<String> paragraphs) {
    return (String.join("\n\n", paragraphs) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  static Path write(List<String> paragraphs, Path file) throws IOException {
    return Files.write(file, text(paragraphs));
  }
}
