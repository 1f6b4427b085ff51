package org.sarig.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.SarigException;
import org.sarig.internal.model.Models;
import org.sarig.internal.testing.TinyModels;

class CompressedInputTest {
  private static final String TEXT = "שורה ראשונה\nשורה שנייה\n";

  @TempDir Path folder;

  private static byte[] packed(String format, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private String read(byte[] file) throws IOException {
    return TextInput.read(Files.write(folder.resolve("text"), file), null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void textIsUnpackedInAnyEncodingAndWhenJoinedOrEmpty(String format) throws IOException {
    byte[] once = packed(format, TEXT.getBytes(StandardCharsets.UTF_8));
    byte[] twice = ByteBuffer.allocate(2 * once.length).put(once).put(once).array();
    assertThat(read(twice)).isEqualTo(TEXT + TEXT);
    assertThat(read(packed(format, TEXT.getBytes("windows-1255")))).isEqualTo(TEXT);
    assertThat(read(packed(format, new byte[0]))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void aTruncatedFileIsAnError(String format) throws IOException {
    byte[] whole = packed(format, TEXT.repeat(50).getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 9)))
        .isInstanceOf(SarigException.class)
        .hasMessageContainingAll("text: cannot read", "truncated or damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void aModelIsUnpackedToo(String format) throws IOException {
    byte[] model = TinyModels.joint().toBytes();
    Path file = Files.write(folder.resolve("model"), packed(format, model));
    assertThat(Models.load(file.toString()).toBytes()).isEqualTo(model);
  }
}
