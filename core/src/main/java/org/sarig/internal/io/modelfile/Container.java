package org.sarig.internal.io.modelfile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.sarig.SarigException;
import org.sarig.internal.io.IoErrors;

/**
 * The envelope of Sarig's binary files: named, compressed sections under a checked header.
 *
 * <p>A file is a magic number of eight bytes, the format version, the length of the body, the body,
 * and a CRC-32 of all that. This frame is the same in every version, so a reader can tell a newer
 * file from a damaged one. Sections are stored in the order of their names, and inflated only when
 * asked for.
 */
public final class Container {
  private static final int MAGIC_BYTES = 8;
  private static final int HEADER_BYTES = MAGIC_BYTES + 2 * Integer.BYTES;
  private static final int TRUSTED_BYTES = 12 << 20;

  /** The kinds of file, each with the format version that is written. All earlier ones are read. */
  public enum Kind {
    MODEL("model", "SARIGMOD", 2),
    LEXICON("lexicon", "SARIGLEX", 1),
    NETWORK("network", "SARIGNET", 1);

    private final String noun;
    private final String magic;
    private final int version;

    Kind(String noun, String magic, int version) {
      this.noun = noun;
      this.magic = magic;
      this.version = version;
    }

    int version() {
      return version;
    }

    /** Tells whether the first bytes of a file are this kind's magic number. */
    public boolean begins(byte[] head) {
      return head.length >= MAGIC_BYTES && agreesWith(head);
    }

    private boolean agreesWith(byte[] head) {
      int length = Math.min(head.length, MAGIC_BYTES);
      return magic.startsWith(new String(head, 0, length, StandardCharsets.ISO_8859_1));
    }
  }

  private final String place;
  private final int version;
  private final int checksum;
  private final Map<String, Compressed> sections = new LinkedHashMap<>();

  private Container(String place, int version, int checksum, byte[] body) {
    this.place = place;
    this.version = version;
    this.checksum = checksum;
    SectionReader in = new SectionReader(place, body);
    for (int left = in.readSize(); left > 0; left--) {
      if (sections.put(in.readString(), Compressed.read(in)) != null) {
        throw in.damaged("a section occurs twice");
      }
    }
  }

  /** Returns a whole file. The same sections always give the same bytes. */
  public static byte[] toBytes(Kind kind, Map<String, byte[]> sections) {
    SectionWriter writer = new SectionWriter();
    writer.writeList(
        new TreeMap<>(sections).entrySet(),
        section -> {
          writer.writeString(section.getKey());
          Compressed.of(section.getValue()).write(writer);
        });
    byte[] body = writer.toBytes();
    byte[] header =
        ByteBuffer.allocate(HEADER_BYTES)
            .put(kind.magic.getBytes(StandardCharsets.ISO_8859_1))
            .putInt(kind.version)
            .putInt(body.length)
            .array();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(header);
    file.writeBytes(body);
    file.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(crc(header, body)).array());
    return file.toByteArray();
  }

  /** Reads and checks a whole file, which {@code place} names in errors. Leaves the stream open. */
  public static Container read(Kind kind, String place, InputStream in) {
    try {
      byte[] header = readHeader(kind, place, in);
      int version = ByteBuffer.wrap(header).getInt(MAGIC_BYTES);
      int length = ByteBuffer.wrap(header).getInt(MAGIC_BYTES + Integer.BYTES);
      byte[] body = readBody(in, Math.max(length, 0));
      byte[] trailer = in.readNBytes(Integer.BYTES);
      long position = (long) HEADER_BYTES + body.length + trailer.length;
      if (trailer.length < Integer.BYTES) {
        long expected = (long) HEADER_BYTES + length + Integer.BYTES;
        throw truncated(place, position, "its header announces " + expected + " bytes");
      }
      int checksum = crc(header, body);
      if (checksum != ByteBuffer.wrap(trailer).getInt()) {
        throw new SarigException(place + ": the file is damaged: its checksum does not match");
      }
      if (in.read() >= 0) {
        throw new SarigException(
            place + ", byte " + position + ": the file is damaged: data follows its end");
      }
      checkVersion(kind, place, version);
      return new Container(place, version, checksum, body);
    } catch (IOException e) {
      throw IoErrors.cannotRead(place, e);
    }
  }

  /** A huge body grows with the bytes that really arrive, whatever the header claims. */
  private static byte[] readBody(InputStream in, int length) throws IOException {
    if (length > TRUSTED_BYTES) {
      return in.readNBytes(length);
    }
    byte[] body = new byte[length];
    int count = in.readNBytes(body, 0, length);
    return count == length ? body : Arrays.copyOf(body, count);
  }

  private static byte[] readHeader(Kind kind, String place, InputStream in) throws IOException {
    byte[] header = in.readNBytes(HEADER_BYTES);
    if (header.length == 0) {
      throw new SarigException(place + ": not a Sarig " + kind.noun + ": the file is empty");
    }
    if (!kind.agreesWith(header)) {
      String cause =
          Arrays.stream(Kind.values())
              .filter(other -> other.begins(header))
              .map(other -> "it is a " + other.noun)
              .findFirst()
              .orElse("it does not begin with " + kind.magic);
      throw new SarigException(place + ": not a Sarig " + kind.noun + ": " + cause);
    }
    if (header.length < HEADER_BYTES) {
      throw truncated(place, header.length, "it ends inside its header");
    }
    return header;
  }

  private static void checkVersion(Kind kind, String place, int version) {
    if (version >= 1 && version <= kind.version) {
      return;
    }
    String advice =
        version > kind.version ? "it needs a newer Sarig" : "no release of Sarig wrote that";
    throw new SarigException(
        "%s: the %s has format version %s and this Sarig reads up to version %s: %s"
            .formatted(place, kind.noun, version, kind.version, advice));
  }

  private static SarigException truncated(String place, long position, String cause) {
    return new SarigException(place + ", byte " + position + ": the file is truncated: " + cause);
  }

  private static int crc(byte[] header, byte[] body) {
    CRC32 crc = new CRC32();
    crc.update(header);
    crc.update(body);
    return (int) crc.getValue();
  }

  public int version() {
    return version;
  }

  public int checksum() {
    return checksum;
  }

  public boolean has(String name) {
    return sections.containsKey(name);
  }

  /** Inflates a section. Threads may do so at the same time. */
  public byte[] bytes(String name) {
    Compressed section = sections.get(name);
    if (section == null) {
      throw new SarigException(place + ": the file is damaged: it has no section " + name);
    }
    return section.inflate(placeOf(name));
  }

  public SectionReader section(String name) {
    return section(name, Tuning.ORIGINAL);
  }

  SectionReader section(String name, Tuning tuning) {
    return new SectionReader(placeOf(name), bytes(name), version, tuning);
  }

  private String placeOf(String name) {
    return place + ", section " + name;
  }

  /** Returns the bytes that each section takes in the file, by name. */
  public Map<String, Integer> sectionSizes() {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    sections.forEach((name, section) -> sizes.put(name, section.storedSize()));
    return Collections.unmodifiableMap(sizes);
  }
}
