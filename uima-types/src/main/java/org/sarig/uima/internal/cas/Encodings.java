package org.sarig.uima.internal.cas;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;

/** Reads a parameter that names an encoding. */
public final class Encodings {
  private Encodings() {}

  /** Returns the encoding, or null, which asks for detection, if there is no name. */
  public static @Nullable Charset named(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new SarigException("unknown encoding: " + name, e);
    }
  }
}
