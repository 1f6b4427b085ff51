package org.sarig.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Unpacks input that is compressed with gzip, bzip2 or xz, whatever its name. */
public final class CompressedInput {
  public static final List<String> ENDINGS = List.of(".gz", ".bz2", ".xz");

  /** So many bytes tell the formats apart. */
  static final int HEAD_BYTES = 10;

  private CompressedInput() {}

  /** Returns the file's content, in a stream that supports {@code mark}. */
  public static InputStream open(Path file) throws IOException {
    return unpack(Files.newInputStream(file));
  }

  /** Does the same for a stream, which is closed with the result. */
  public static InputStream unpack(InputStream source) throws IOException {
    InputStream in = new BufferedInputStream(source);
    try {
      String format = formatOf(peek(in, HEAD_BYTES));
      return format == null ? in : new BufferedInputStream(new Unpacked(format, in));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Returns a file's name without the ending of a compressed file. */
  public static String plainName(String name) {
    return ENDINGS.stream().anyMatch(name::endsWith)
        ? name.substring(0, name.lastIndexOf('.'))
        : name;
  }

  /** Returns the next bytes of a stream that supports {@code mark}, and leaves them in it. */
  public static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  /** Names the format that begins so, or returns null. */
  static @Nullable String formatOf(byte[] head) {
    String text = new String(head, StandardCharsets.ISO_8859_1);
    if (text.startsWith("\037\213")) {
      return "gzip";
    }
    if (text.startsWith("\3757zXZ\0")) {
      return "xz";
    }
    // The second mark is that of an empty file.
    boolean bzip2 = text.startsWith("1AY&SY", 4) || text.startsWith("\027rE8P\220", 4);
    return bzip2 && text.startsWith("BZh") ? "bzip2" : null;
  }

  /** A class of its own, so that the libraries are loaded only for input that needs them. */
  static final class Unpacked extends InputStream {
    private final String format;
    private final InputStream packed;
    private @Nullable InputStream content;

    Unpacked(String format, InputStream packed) {
      this.format = format;
      this.packed = new BufferedInputStream(packed);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      try {
        if (content == null) {
          content =
              switch (format) {
                case "gzip" ->
                    GzipCompressorInputStream.builder()
                        .setInputStream(packed)
                        .setDecompressConcatenated(true)
                        .get();
                case "bzip2" -> new BZip2CompressorInputStream(packed, true);
                default -> new XZInputStream(packed);
              };
        }
        return content.read(target, offset, length);
      } catch (IOException e) {
        throw new IOException("the " + format + " data is truncated or damaged", e);
      }
    }

    @Override
    public void close() throws IOException {
      packed.close();
    }
  }
}
