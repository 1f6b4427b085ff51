package org.sarig.internal.earlier.trellis;

import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Hashes that stand for strings and tuples. A tuple gets 64 bits, as there are millions of them and
 * each needs a number of its own. Models store them, so they can never change.
 */
public final class Keys {
  private Keys() {}

  public static long of(String text) {
    return Hashing.of(text);
  }

  /** Returns the key of an ordered pair. */
  public static long join(long first, long second) {
    long key = (first * 0x9e3779b97f4a7c15L + second + 1) * 0xbf58476d1ce4e5b9L;
    return key ^ (key >>> 31);
  }

  public static void write(long key, SectionWriter out) {
    out.writeInt((int) (key >>> 32));
    out.writeInt((int) key);
  }

  public static long read(SectionReader in) {
    return (long) in.readInt() << 32 | Integer.toUnsignedLong(in.readInt());
  }
}
