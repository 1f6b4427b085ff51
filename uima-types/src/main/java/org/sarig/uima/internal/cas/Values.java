package org.sarig.uima.internal.cas;

import java.util.Arrays;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;

/** Converts between core's "no value", the empty string, and the CAS's, which is null. */
final class Values {
  private Values() {}

  static String orEmpty(@Nullable String value) {
    return value == null ? "" : value;
  }

  static @Nullable String orNull(String value) {
    return value.isEmpty() ? null : value;
  }

  static List<String> list(@Nullable StringArray array) {
    return array == null ? List.of() : Arrays.stream(array.toArray()).map(Values::orEmpty).toList();
  }

  static @Nullable StringArray array(JCas jcas, List<String> values) {
    return values.isEmpty() ? null : StringArray.create(jcas, values.toArray(String[]::new));
  }
}
