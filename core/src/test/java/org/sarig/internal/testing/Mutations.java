package org.sarig.internal.testing;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.sarig.SarigException;
import org.sarig.internal.io.modelfile.Container;

/** Seeded damage to binary files, for fuzzing their loaders. */
public final class Mutations {
  private static final byte[][] EDGE_NUMBERS = {
    {0}, {1}, {0x7f}, {-1, -1, 3}, {-1, -1, -1, -1, 7}, {-1, -1, -1, -1, 15}
  };

  private final Random random;

  public Mutations(long seed) {
    random = new Random(seed);
  }

  /** Returns a copy with one fault. Half of them are near the start, where sizes stand. */
  public byte[] mutate(byte[] bytes) {
    if (bytes.length == 0) {
      return new byte[] {1};
    }
    int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 64));
    byte[] edge = EDGE_NUMBERS[random.nextInt(EDGE_NUMBERS.length)];
    return switch (random.nextInt(8)) {
      case 0 -> Arrays.copyOf(bytes, at);
      case 1 -> replace(bytes, at);
      case 2 -> replace(bytes, at, bytes[at], bytes[at]);
      case 3, 4 -> replace(bytes, at, edge);
      case 5 -> replace(bytes, at, (byte) (bytes[at] + (random.nextBoolean() ? 1 : -1)));
      default -> replace(bytes, at, (byte) (bytes[at] ^ (1 << random.nextInt(8))));
    };
  }

  private static byte[] replace(byte[] bytes, int at, byte... others) {
    return ByteBuffer.allocate(bytes.length - 1 + others.length)
        .put(bytes, 0, at)
        .put(others)
        .put(bytes, at + 1, bytes.length - at - 1)
        .array();
  }

  /** Returns a copy whose last four bytes are the checksum of the rest. */
  public static byte[] withChecksumRepaired(byte[] file) {
    int length = file.length - Integer.BYTES;
    if (length < 0) {
      return file;
    }
    CRC32 crc = new CRC32();
    crc.update(file, 0, length);
    return ByteBuffer.wrap(file.clone()).putInt(length, (int) crc.getValue()).array();
  }

  /** Returns the inflated sections of a sound file. */
  public static Map<String, byte[]> sectionsOf(Container.Kind kind, byte[] file) {
    Container container = Container.read(kind, "original", new ByteArrayInputStream(file));
    Map<String, byte[]> sections = new TreeMap<>();
    container.sectionSizes().keySet().forEach(name -> sections.put(name, container.bytes(name)));
    return sections;
  }

  /** Returns a file that is sound on the outside, with a fault inside one section. */
  public byte[] mutateSection(Container.Kind kind, Map<String, byte[]> sections, String name) {
    Map<String, byte[]> damaged = new TreeMap<>(sections);
    damaged.put(name, mutate(sections.get(name)));
    return Container.toBytes(kind, damaged);
  }

  /** Tells whether the action ended in an error of one line. Any other failure is thrown on. */
  public static boolean isRefused(Runnable action) {
    try {
      action.run();
      return false;
    } catch (SarigException e) {
      if (e.getMessage().lines().count() != 1) {
        throw new AssertionError("the message is not one line", e);
      }
      return true;
    }
  }
}
