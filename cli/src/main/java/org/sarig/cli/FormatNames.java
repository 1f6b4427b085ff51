package org.sarig.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.OutputFormat;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lists and checks the values of --from and --to: core's formats, and XMI, which needs UIMA. */
abstract class FormatNames implements Iterable<String>, ITypeConverter<String> {
  static final String XMI = "xmi";

  private final List<String> names = new ArrayList<>();

  private FormatNames(Enum<?>[] formats) {
    for (Enum<?> format : formats) {
      names.add(format.toString());
    }
    names.add(XMI);
  }

  static InputFormat input(String name) {
    return InputFormat.valueOf(name.toUpperCase(Locale.ROOT));
  }

  static OutputFormat output(String name) {
    return OutputFormat.valueOf(name.toUpperCase(Locale.ROOT));
  }

  @Override
  public Iterator<String> iterator() {
    return names.iterator();
  }

  @Override
  public String convert(String value) {
    String name = value.toLowerCase(Locale.ROOT).replace("-", "");
    if (!names.contains(name)) {
      throw new TypeConversionException(
          "'" + value + "' is not one of " + String.join(", ", names));
    }
    return name;
  }

  static final class From extends FormatNames {
    From() {
      super(InputFormat.values());
    }
  }

  static final class To extends FormatNames {
    To() {
      super(OutputFormat.values());
    }
  }
}
