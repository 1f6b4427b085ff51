package org.sarig.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converts the value of an option such as a beam's width or a number of threads. */
final class Count implements ITypeConverter<Integer> {
  static final int MAX = 1024;

  @Override
  public Integer convert(String value) {
    int count = value.matches("[0-9]{1,9}") ? Integer.parseInt(value) : 0;
    if (count < 1 || count > MAX) {
      throw new TypeConversionException("'" + value + "' is not a number from 1 to " + MAX);
    }
    return count;
  }
}
