package org.sarig.uima.internal.cas;

import java.util.Locale;
import org.sarig.SarigException;

/**
 * Refuses a document that would not fit in the heap, before the work starts. A CAS holds all of a
 * document's annotations at once, so the limit follows the heap's size.
 */
public final class CasLimits {
  /** The heap that a character of text takes once it has words, tags and a tree. */
  private static final int BYTES_PER_CHARACTER = 250;

  /** The same, with a lattice on every token. */
  private static final int BYTES_PER_CHARACTER_WITH_LATTICES = 800;

  /** Left for the model and the framework. */
  private static final long RESERVED_BYTES = 112L << 20;

  private static final long MIN_CHARACTERS = 100_000;
  private static final long MAX_CHARACTERS = 1_000_000_000;

  private CasLimits() {}

  /** Returns how many characters of text the heap can hold in analyzed form. */
  public static int maxCharacters(boolean lattices) {
    long available = Runtime.getRuntime().maxMemory() - RESERVED_BYTES;
    long fit = available / (lattices ? BYTES_PER_CHARACTER_WITH_LATTICES : BYTES_PER_CHARACTER);
    return (int) Math.max(MIN_CHARACTERS, Math.min(MAX_CHARACTERS, fit));
  }

  /** Throws if a document of that many characters is too large. */
  public static void check(String name, long characters, boolean lattices) {
    int limit = maxCharacters(lattices);
    if (characters > limit) {
      throw new SarigException(
          String.format(
              Locale.ROOT,
              "%s: too large for a CAS: this heap holds %,d characters%s; split the document, raise"
                  + " -Xmx, or stream it with 'sarig parse --to conllu'",
              name,
              limit,
              lattices ? " with lattices" : ""));
    }
  }
}
