package org.sarig.server.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are written once and then read: in memory while they are few, and otherwise in a
 * temporary file. A failure of that file is unchecked, which tells it from a client's going away.
 */
final class Spool implements AutoCloseable {
  private static final int MAX_IN_MEMORY = 64 << 10;

  private final ByteArrayOutputStream recent = new ByteArrayOutputStream();
  private @Nullable FileChannel file;
  private long size;

  static Spool of(byte[] bytes) {
    Spool spool = new Spool();
    spool.recent.writeBytes(bytes);
    spool.size = bytes.length;
    return spool;
  }

  void append(byte[] bytes, int offset, int length) {
    recent.write(bytes, offset, length);
    size += length;
    if (recent.size() > MAX_IN_MEMORY) {
      spill();
    }
  }

  /** Returns a stream that appends. Closing it leaves the spool open. */
  OutputStream output() {
    return new OutputStream() {
      @Override
      public void write(int value) {
        append(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        append(bytes, offset, length);
      }
    };
  }

  private FileChannel spill() {
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("sarig-serve", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      recent.writeTo(Channels.newOutputStream(file));
      recent.reset();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write a temporary file: " + e.getMessage(), e);
    }
  }

  long size() {
    return size;
  }

  InputStream input() throws IOException {
    return file == null
        ? new ByteArrayInputStream(recent.toByteArray())
        : Channels.newInputStream(spill().position(0));
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
