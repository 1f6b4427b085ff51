package org.sarig.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option of every command that reads text. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converter.class,
      description = "The input's encoding, such as windows-1255. Default: detect it.")
  private @Nullable Charset charset;

  /** Returns the encoding, or null to detect it. */
  @Nullable Charset charset() {
    return charset;
  }

  static final class Converter implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "'" + name + "' is no known encoding; try UTF-8, UTF-16, windows-1255 or ISO-8859-8");
      }
    }
  }
}
