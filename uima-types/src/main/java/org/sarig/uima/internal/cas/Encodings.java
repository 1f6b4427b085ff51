package org.sarig.uima.internal.cas;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;

/** Reads a parameter that names an encoding. */
public final class Encodings {
  private Encodings() {}

  /** Returns the encoding, or null, which asks for detection, for no name or "auto". */
  public static @Nullable Charset named(@Nullable String name) {
    try {
      return name == null || name.equalsIgnoreCase("auto") ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new SarigException("unknown encoding: " + name, e);
    }
  }
}
