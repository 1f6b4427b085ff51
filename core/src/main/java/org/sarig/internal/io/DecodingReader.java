package org.sarig.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;

/**
 * Decodes a stream strictly, and counts lines for its errors.
 *
 * <p>The first bytes tell compressed data, binary data and UTF-16. The other encodings agree on
 * ASCII, so the choice among them waits for the first byte above it, however far into the input
 * that is. All text before a fault is delivered before the fault is raised.
 */
final class DecodingReader extends Reader {
  private static final int BUFFER_SIZE = 1 << 16;

  /** What a pipe must bring before a guess is made, unless a line ends first. */
  private static final int SAMPLE_SIZE = 512;

  private InputStream in;
  private final String name;
  private final @Nullable Charset given;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE / 4).limit(0);
  private CharsetDecoder decoder = StandardCharsets.US_ASCII.newDecoder();
  private boolean started;
  private boolean decided;
  private boolean exhausted;
  private boolean atFirstChar = true;
  private boolean afterReturn;
  private long line = 1;

  DecodingReader(InputStream in, String name, @Nullable Charset given) {
    this.in = in;
    this.name = name;
    this.given = given;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length == 0) {
      return 0;
    }
    try {
      while (!chars.hasRemaining()) {
        if (!decodeMore()) {
          return -1;
        }
      }
    } catch (IOException e) {
      throw IoErrors.cannotRead(name, e);
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  @Override
  public boolean ready() {
    return chars.hasRemaining() || bytes.hasRemaining() || streamIsReady();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean streamIsReady() {
    try {
      return !exhausted && in.available() > 0;
    } catch (IOException e) {
      // A channel over a named pipe cannot tell. A real failure shows at the next read.
      return false;
    }
  }

  private void start() throws IOException {
    started = true;
    fillSample();
    unpackIfCompressed();
    Charset charset = charsetOfHead();
    String kind = BinaryData.kindOf(bytes, charset == null ? StandardCharsets.UTF_8 : charset);
    if (kind != null) {
      throw fault("this is " + kind + ", not text");
    }
    if (charset != null) {
      decoder = charset.newDecoder();
      decided = true;
    }
  }

  private void unpackIfCompressed() throws IOException {
    String format =
        CompressedInput.formatOf(Arrays.copyOf(bytes.array(), CompressedInput.HEAD_BYTES));
    if (format != null) {
      InputStream sample = new ByteArrayInputStream(Arrays.copyOf(bytes.array(), bytes.limit()));
      in = new CompressedInput.Unpacked(format, new SequenceInputStream(sample, in));
      bytes.limit(0);
      exhausted = false;
      fillSample();
    }
  }

  /** A byte order mark overrules the user, whose one encoding may be meant for many files. */
  private @Nullable Charset charsetOfHead() {
    Charset charset = EncodingDetector.byOrderMark(bytes);
    if (charset == null && (given == null || given.equals(StandardCharsets.UTF_16))) {
      charset = EncodingDetector.unmarkedUtf16(bytes);
    }
    return charset == null ? given : charset;
  }

  /** Decodes the next piece, which may be empty; false at the end of the input. */
  private boolean decodeMore() throws IOException {
    if (!started) {
      start();
    }
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, exhausted);
    chars.flip();
    if (chars.hasRemaining()) {
      countLines();
      if (atFirstChar && chars.get(0) == 0xFEFF) {
        chars.get();
      }
      atFirstChar = false;
    } else if (result.isError()) {
      recover(result.length());
    } else if (exhausted) {
      return false;
    } else {
      fill();
    }
    return true;
  }

  private void recover(int badBytes) throws IOException {
    if (!decided) {
      fillSample();
      decoder = EncodingDetector.beyondAscii(bytes, this::fault).newDecoder();
      decided = true;
    } else if (given == null
        && decoder.charset().name().equals(EncodingDetector.HEBREW)
        && bytes.get(bytes.position()) == EncodingDetector.DOUBLE_LOW_LINE) {
      bytes.get();
      chars.clear().put('‗').flip();
    } else {
      int at = bytes.position();
      String hex =
          HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes.array(), at, at + badBytes);
      throw fault(
          (badBytes == 1 ? "the byte " + hex + " is" : "the bytes " + hex + " are")
              + " not valid "
              + decoder.charset().name()
              + "; mend the file, or name its encoding with --encoding");
    }
  }

  private void countLines() {
    char[] text = chars.array();
    for (int i = 0; i < chars.limit(); i++) {
      char c = text[i];
      if (c == '\r' || (c == '\n' && !afterReturn)) {
        line++;
      }
      afterReturn = c == '\r';
    }
  }

  private void fillSample() throws IOException {
    while (!exhausted
        && bytes.remaining() < BUFFER_SIZE
        && (streamIsReady() || (bytes.remaining() < SAMPLE_SIZE && !endsWithLine()))) {
      fill();
    }
  }

  private boolean endsWithLine() {
    return bytes.remaining() >= 4 && bytes.get(bytes.limit() - 1) == '\n';
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    exhausted = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  private SarigException fault(String cause) {
    return new SarigException(name + ", line " + line + ": " + cause);
  }
}
