package org.sarig.internal.io.modelfile;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.sarig.SarigException;

/**
 * The bytes of a section, deflated. A section may grow only so much when inflated, which keeps a
 * small file from claiming a large heap; the writer compresses less where it would pass that bound.
 */
final class Compressed {
  private static final int MAX_RATIO = 16;
  private static final int ALWAYS_ALLOWED_BYTES = 1 << 20;
  private static final int USUAL_RATIO = 4;
  private static final int CHUNK_BYTES = 1 << 16;

  private final int size;
  private final byte[] stored;

  private Compressed(int size, byte[] stored) {
    this.size = size;
    this.stored = stored;
  }

  static Compressed of(byte[] content) {
    Compressed best = deflate(content, Deflater.DEFAULT_STRATEGY);
    // Huffman codes alone shrink nothing below an eighth.
    return best.isPlausible() ? best : deflate(content, Deflater.HUFFMAN_ONLY);
  }

  private static Compressed deflate(byte[] content, int strategy) {
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    try {
      deflater.setStrategy(strategy);
      deflater.setInput(content);
      deflater.finish();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      byte[] chunk = new byte[CHUNK_BYTES];
      while (!deflater.finished()) {
        out.write(chunk, 0, deflater.deflate(chunk));
      }
      return new Compressed(content.length, out.toByteArray());
    } finally {
      deflater.end();
    }
  }

  static Compressed read(SectionReader in) {
    Compressed section = new Compressed(in.readCount(), in.readBytes());
    if (!section.isPlausible()) {
      throw in.damaged("a section claims an impossible size");
    }
    return section;
  }

  void write(SectionWriter out) {
    out.writeCount(size);
    out.writeBytes(stored);
  }

  private boolean isPlausible() {
    return size >= 0 && size <= ALWAYS_ALLOWED_BYTES + (long) MAX_RATIO * stored.length;
  }

  int storedSize() {
    return stored.length;
  }

  byte[] inflate(String place) {
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(stored);
      byte[] content = new byte[atMostSize((long) USUAL_RATIO * stored.length + CHUNK_BYTES)];
      int filled = 0;
      while (filled < size) {
        if (filled == content.length) {
          content = Arrays.copyOf(content, atMostSize(2L * filled));
        }
        int count = inflater.inflate(content, filled, content.length - filled);
        if (count == 0) {
          throw new DataFormatException("it is shorter than announced");
        }
        filled += count;
      }
      if (inflater.inflate(new byte[1]) > 0) {
        throw new DataFormatException("it is longer than announced");
      }
      return content;
    } catch (DataFormatException e) {
      throw new SarigException(place + ": the file is damaged: " + e.getMessage(), e);
    } finally {
      inflater.end();
    }
  }

  private int atMostSize(long bytes) {
    return (int) Math.min(size, bytes);
  }
}
