package org.sarig.internal.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells binary files from text by their first bytes. A stray control character is still text. */
final class BinaryData {
  private static final int SAMPLE_SIZE = 4096;

  private BinaryData() {}

  /** Says what kind of binary file starts with these bytes; null for text. */
  static @Nullable String kindOf(ByteBuffer head, Charset charset) {
    ByteBuffer sample = head.slice(head.position(), Math.min(head.remaining(), SAMPLE_SIZE));
    String magic = StandardCharsets.ISO_8859_1.decode(sample.duplicate()).toString();
    if (magic.startsWith("%PDF-")) {
      return "a binary file (PDF)";
    }
    if (magic.startsWith("PK\3\4")) {
      return "a binary file (a ZIP archive or an office document)";
    }
    if (CompressedInput.formatOf(magic.getBytes(StandardCharsets.ISO_8859_1)) != null) {
      return "a binary file (compressed)";
    }
    return looksBinary(charset.decode(sample)) ? "a binary file" : null;
  }

  private static boolean looksBinary(CharBuffer text) {
    int length = text.remaining();
    int nulls = 0;
    int controls = 0;
    int undecoded = 0;
    // The sample may end inside a character.
    for (int i = 0; i < length; i++) {
      char c = text.get(i);
      nulls += c == 0 ? 1 : 0;
      controls += c < ' ' && !Character.isWhitespace(c) && c != 0x1B ? 1 : 0;
      undecoded += c == 0xFFFD && i < length - 1 ? 1 : 0;
    }
    if (undecoded > 0) {
      return (nulls > 0 && controls * 100 > length) || (controls > 1 && controls * 25 > length);
    }
    return controls * 4 > length || (nulls > 2 && controls * 10 > length);
  }
}
