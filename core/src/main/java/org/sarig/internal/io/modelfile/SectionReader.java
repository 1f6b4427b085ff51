package org.sarig.internal.io.modelfile;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.sarig.SarigException;

/**
 * Reads what a {@link SectionWriter} wrote. Every size is checked against the bytes that are left,
 * so a damaged file cannot cause a huge allocation.
 */
public final class SectionReader {
  private final String place;
  private final byte[] bytes;
  private final int version;
  private final Tuning tuning;
  private int position;

  /**
   * Starts reading what this release wrote; {@code place} names the file and the section in errors.
   */
  public SectionReader(String place, byte[] bytes) {
    this(place, bytes, Container.Kind.MODEL.version(), Tuning.USUAL);
  }

  SectionReader(String place, byte[] bytes, int version, Tuning tuning) {
    this.place = place;
    this.bytes = bytes;
    this.version = version;
    this.tuning = tuning;
  }

  /** Returns the tuning of the section's model. */
  public Tuning tuning() {
    return tuning;
  }

  /** Returns the format version of the section's file. */
  public int version() {
    return version;
  }

  public String place() {
    return place;
  }

  /** Makes the error for content that cannot be right. */
  public SarigException damaged(String cause) {
    return new SarigException(place + ", byte " + position + ": the file is damaged: " + cause);
  }

  private int readByte() {
    if (position == bytes.length) {
      throw damaged("the section ends too early");
    }
    return bytes[position++] & 0xff;
  }

  public int readCount() {
    int value = 0;
    for (int shift = 0; shift < 35; shift += 7) {
      int next = readByte();
      value |= (next & 0x7f) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw damaged("a number is too long");
  }

  /** Reads a count that must lie below {@code limit}. */
  public int readIndex(int limit) {
    int index = readCount();
    if (index < 0 || index >= limit) {
      throw damaged("the number " + index + " is out of range");
    }
    return index;
  }

  /** Reads the number of items that follow, each of at least one byte. */
  public int readSize() {
    int size = readCount();
    if (size < 0 || size > bytes.length - position) {
      throw damaged("a size of " + size + " runs past the section's end");
    }
    return size;
  }

  public int readSigned() {
    int value = readCount();
    return (value >>> 1) ^ -(value & 1);
  }

  public float[] readRounded(int count, float unit) {
    float[] weights = new float[count];
    for (int i = 0; i < count; i++) {
      weights[i] = readSigned() * unit;
    }
    return weights;
  }

  public int readInt() {
    return readByte() << 24 | readByte() << 16 | readByte() << 8 | readByte();
  }

  public long[] readLongs() {
    int size = readSize();
    long[] values = new long[size / Long.BYTES];
    ByteBuffer.wrap(bytes, position, size).asLongBuffer().get(values);
    position += size;
    return values;
  }

  public float readFloat() {
    float value = Float.intBitsToFloat(readInt());
    if (!Float.isFinite(value)) {
      throw damaged("a number is not finite");
    }
    return value;
  }

  public double readDouble() {
    return Double.longBitsToDouble(
        (long) readInt() << Integer.SIZE | Integer.toUnsignedLong(readInt()));
  }

  public boolean readBoolean() {
    return readIndex(2) == 1;
  }

  public byte[] readBytes() {
    int size = readSize();
    position += size;
    return Arrays.copyOfRange(bytes, position - size, position);
  }

  public String readString() {
    int size = readSize();
    position += size;
    return new String(bytes, position - size, size, StandardCharsets.UTF_8);
  }

  /** Reads a constant that was written by its name. */
  public <E extends Enum<E>> E readEnum(Class<E> type) {
    String name = readString();
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equals(name)) {
        return constant;
      }
    }
    throw damaged("it names an unknown kind of " + type.getSimpleName());
  }

  public <T> List<T> readList(Supplier<T> readItem) {
    int size = readSize();
    List<T> items = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      items.add(readItem.get());
    }
    return items;
  }
}
