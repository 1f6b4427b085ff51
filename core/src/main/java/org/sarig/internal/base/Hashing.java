package org.sarig.internal.base;

/** The hash functions behind feature keys. Stored models depend on them: never change one. */
public final class Hashing {
  private Hashing() {}

  public static int of(String text) {
    return of(text, 0, text.length());
  }

  /** Hashes a part of a string; {@link String#hashCode} collides too often on short words. */
  public static int of(String text, int begin, int end) {
    int hash = 0x811c9dc5;
    for (int i = begin; i < end; i++) {
      hash = (hash ^ text.charAt(i)) * 0x9e3779b1;
      hash ^= hash >>> 15;
    }
    return hash;
  }

  public static int first(String text, int letters) {
    return of(text, 0, Math.min(letters, text.length()));
  }

  public static int last(String text, int letters) {
    return of(text, Math.max(0, text.length() - letters), text.length());
  }

  public static int combine(int first, int second) {
    return fold(first * 0x9e3779b97f4a7c15L + second * 0xc2b2ae3d27d4eb4fL + 0x165667b19e3779f9L);
  }

  public static int combine(int first, int second, int third) {
    return combine(combine(first, second), third);
  }

  /** Adds a value to a running 64-bit hash. */
  public static long extend(long hash, int value) {
    return hash * 0x9e3779b97f4a7c15L + value;
  }

  /** Spreads a key over 64 bits, of which the upper 40 are well mixed. */
  public static long spread(int key) {
    return key * 0xd6e8feb86659fd93L;
  }

  /** Mixes 64 bits into 32. */
  public static int fold(long hash) {
    return (int) (((hash ^ (hash >>> 32)) * 0xd6e8feb86659fd93L) >>> 32);
  }
}
