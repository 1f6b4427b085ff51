package org.sarig.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Decodes strictly: a request in another encoding is refused, not parsed as nonsense. */
final class Utf8 {
  private Utf8() {}

  /** Decodes bytes that an error calls {@code name}, without a byte order mark. */
  static String decode(byte[] bytes, String name) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    if (UTF_8.newDecoder().decode(in, text, true).isError()) {
      throw Refusal.badRequest(
          "%s is not valid UTF-8: byte %d is %02X"
              .formatted(name, in.position() + 1, bytes[in.position()]));
    }
    text.flip();
    return text.position(text.hasRemaining() && text.get(0) == '\uFEFF' ? 1 : 0).toString();
  }
}
