package org.sarig.internal.io.modelfile;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Consumer;

/** Builds the bytes of one section of a model file. {@link SectionReader} reads them back. */
public final class SectionWriter {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  /** Writes the value as unsigned, seven bits a byte, so small ones take little room. */
  public void writeCount(int value) {
    int rest = value;
    while ((rest & ~0x7f) != 0) {
      bytes.write((rest & 0x7f) | 0x80);
      rest >>>= 7;
    }
    bytes.write(rest);
  }

  public void writeSigned(int value) {
    writeCount((value << 1) ^ (value >> 31));
  }

  /** Writes each weight as a whole number of units. The reader must know how many there are. */
  public void writeRounded(float[] weights, float unit) {
    for (float weight : weights) {
      writeSigned(Math.round(weight / unit));
    }
  }

  public void writeInt(int value) {
    for (int shift = 24; shift >= 0; shift -= 8) {
      bytes.write(value >>> shift);
    }
  }

  public void writeLongs(long[] values) {
    ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES * values.length);
    buffer.asLongBuffer().put(values);
    writeBytes(buffer.array());
  }

  public void writeFloat(float value) {
    writeInt(Float.floatToIntBits(value));
  }

  public void writeDouble(double value) {
    long bits = Double.doubleToLongBits(value);
    writeInt((int) (bits >>> Integer.SIZE));
    writeInt((int) bits);
  }

  public void writeBoolean(boolean value) {
    bytes.write(value ? 1 : 0);
  }

  public void writeBytes(byte[] value) {
    writeCount(value.length);
    bytes.writeBytes(value);
  }

  public void writeString(String value) {
    writeBytes(value.getBytes(StandardCharsets.UTF_8));
  }

  public void writeEnum(Enum<?> constant) {
    writeString(constant.name());
  }

  public <T> void writeList(Collection<T> items, Consumer<T> writeItem) {
    writeCount(items.size());
    items.forEach(writeItem);
  }

  public byte[] toBytes() {
    return bytes.toByteArray();
  }
}
