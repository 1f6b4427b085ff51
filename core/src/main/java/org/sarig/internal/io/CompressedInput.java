package org.sarig.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Opens files that may be compressed with gzip or bzip2, whatever their names. */
public final class CompressedInput {
  private static final int HEAD_BYTES = 10;

  private CompressedInput() {}

  /** Returns the file's content, in a stream that supports {@code mark}. */
  public static InputStream open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      String head = new String(peek(in, HEAD_BYTES), StandardCharsets.ISO_8859_1);
      if (head.startsWith("\037\213")) {
        return new BufferedInputStream(new GZIPInputStream(in));
      }
      return head.matches("BZh[1-9]1AY&SY") ? Bzip2.open(in) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Returns the next bytes of a stream that supports {@code mark}, and leaves them in it. */
  public static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  /** A class of its own, so that the library is loaded only for a file that needs it. */
  private static final class Bzip2 {
    static InputStream open(InputStream in) throws IOException {
      return new BufferedInputStream(new BZip2CompressorInputStream(in, true));
    }
  }
}
