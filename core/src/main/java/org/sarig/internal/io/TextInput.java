package org.sarig.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;

/**
 * Turns the bytes of any input into text, whatever the locale.
 *
 * <p>Data that is compressed with gzip, bzip2 or xz is unpacked. With no charset given, it detects
 * UTF-8, UTF-16, windows-1255 and ISO-8859-8. A byte order mark is dropped, and line ends stay as
 * they are. The readers stream, and nothing is ever replaced: a binary file, a doubtful encoding, a
 * bad byte and a failed read each raise a {@link SarigException} that names the input and the line.
 */
public final class TextInput {
  private TextInput() {}

  /** Opens a file, which errors call by its path. */
  public static Reader open(Path file, @Nullable Charset charset) {
    return open(file, file.toString(), charset);
  }

  /** Opens a file, which errors call {@code name}. */
  public static Reader open(Path file, String name, @Nullable Charset charset) {
    if (Files.isDirectory(file)) {
      throw new SarigException(name + ": is a directory, not a file");
    }
    try {
      return open(Files.newInputStream(file), name, charset);
    } catch (IOException e) {
      throw IoErrors.cannotRead(name, e);
    }
  }

  /** Wraps a stream, which closing the reader closes. Nothing is read until the reader is. */
  public static Reader open(InputStream bytes, String name, @Nullable Charset charset) {
    return new DecodingReader(bytes, name, charset);
  }

  /** Reads a whole file that is known to be small. */
  public static String read(Path file, @Nullable Charset charset) {
    try (Reader reader = open(file, charset)) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw IoErrors.cannotRead(file.toString(), e);
    }
  }
}
