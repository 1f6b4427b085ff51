package org.sarig.internal.io.modelfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarig.SarigException;
import org.sarig.internal.io.AtomicOutput;
import org.sarig.internal.testing.Mutations;

class ModelFileTest {
  private static final int VERSION_OFFSET = 8;
  private static final int LENGTH_OFFSET = 12;
  private static final NavigableMap<String, byte[]> SECTIONS =
      new TreeMap<>(Map.of("weights", new byte[] {1, 2, 3}, "empty", new byte[0]));

  private final byte[] file = ModelFile.toBytes(SECTIONS);

  private static ModelFile read(byte[] bytes) {
    return ModelFile.read("my.sarig", new ByteArrayInputStream(bytes));
  }

  private static void assertRefused(byte[] bytes, String cause) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(SarigException.class)
        .hasMessageStartingWith("my.sarig")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  @Property(tries = 100, seed = "1")
  void sectionsComeBackAsWritten(@ForAll @Size(max = 5) Map<String, byte[]> sections) {
    ModelFile model = read(ModelFile.toBytes(sections));

    assertThat(model.sectionSizes().keySet()).isEqualTo(sections.keySet());
    sections.forEach((name, bytes) -> assertThat(model.sectionBytes(name)).isEqualTo(bytes));
  }

  @Test
  void bytesDoNotDependOnTheOrderOfSections() {
    assertThat(ModelFile.toBytes(SECTIONS.descendingMap())).isEqualTo(file);
  }

  @Test
  void replacesAFileAndLeavesNothingBeside(@TempDir Path folder) throws IOException {
    Path path = Files.writeString(folder.resolve("my.sarig"), "old");

    AtomicOutput.write(path, file);

    assertThat(folder.toFile().list()).containsExactly("my.sarig");
    try (InputStream in = Files.newInputStream(path)) {
      assertThat(ModelFile.read("my.sarig", in).section("weights").readCount()).isEqualTo(1);
    }
  }

  @Test
  void aSectionThatCompressesBeyondTheBoundStillComesBack() {
    byte[] zeros = new byte[5 << 20];

    ModelFile model = read(ModelFile.toBytes(Map.of("zeros", zeros)));

    assertThat(Arrays.equals(model.sectionBytes("zeros"), zeros)).isTrue();
    assertThat(model.sectionSizes().get("zeros")).isLessThan(zeros.length / 4);
  }

  @Test
  void everyTruncationIsCalledOne() {
    for (int length = 1; length < file.length; length++) {
      assertRefused(Arrays.copyOf(file, length), "byte " + length + ": the file is truncated");
    }
  }

  @Test
  void everyFlippedBitIsNoticed() {
    for (int bit = 0; bit < 8 * file.length; bit++) {
      byte[] damaged = file.clone();
      damaged[bit / 8] ^= (byte) (1 << (bit % 8));
      assertRefused(damaged, ": ");
    }
  }

  @Test
  void saysWhatAForeignFileIs() {
    assertRefused(new byte[0], "the file is empty");
    assertRefused("# text = a".getBytes(StandardCharsets.UTF_8), "not a Sarig model");
    assertRefused(Container.toBytes(Container.Kind.LEXICON, SECTIONS), "it is a lexicon");
    assertRefused(Arrays.copyOf(file, file.length + 1), "data follows its end");
  }

  @Test
  void tellsANewerFileFromADamagedVersionNumber() {
    ByteBuffer.wrap(file).putInt(VERSION_OFFSET, 7);

    assertRefused(file, "checksum");
    assertRefused(Mutations.withChecksumRepaired(file), "version 7");
    assertRefused(Mutations.withChecksumRepaired(file), "needs a newer Sarig");
  }

  @Test
  void aClaimedLengthAllocatesNothing() {
    ByteBuffer.wrap(file).putInt(LENGTH_OFFSET, Integer.MAX_VALUE);

    assertRefused(file, "truncated");
  }

  @Test
  void aClaimedSectionSizeAllocatesNothing() {
    SectionWriter section = new SectionWriter();
    section.writeCount(Integer.MAX_VALUE);
    section.writeBytes(new byte[100]);

    assertThatThrownBy(() -> Compressed.read(new SectionReader("my.sarig", section.toBytes())))
        .hasMessageContaining("impossible size");
  }

  @Test
  void namesAMissingSection() {
    assertThat(read(file).has("parser")).isFalse();
    assertThatThrownBy(() -> read(file).section("parser"))
        .hasMessage("my.sarig: the file is damaged: it has no section parser");
  }
}
