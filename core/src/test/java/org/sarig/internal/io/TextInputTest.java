package org.sarig.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.SarigException;

class TextInputTest {
  private static final String TEXT = "שלום עולם, זה מבחן של iPad ב-2024.\r\nשורה שנייה";

  private static String read(byte[] bytes, Charset charset) throws IOException {
    return read(new ByteArrayInputStream(bytes), charset);
  }

  private static String read(InputStream in, Charset charset) throws IOException {
    StringWriter text = new StringWriter();
    TextInput.open(in, "in.txt", charset).transferTo(text);
    return text.toString();
  }

  /** Gives a byte at a time, as a slow pipe may. */
  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, 1);
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1255", "ISO-8859-8"})
  void detectsTheEncoding(String name) throws IOException {
    for (String text : new String[] {TEXT, "כן", "", "plain line\n".repeat(20_000) + TEXT}) {
      byte[] bytes = text.getBytes(Charset.forName(name));
      assertThat(read(bytes, null)).isEqualTo(text);
      assertThat(read(trickle(bytes), null)).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void dropsAByteOrderMarkAndTrustsIt(String name) throws IOException {
    byte[] bytes = ("\ufeff" + TEXT).getBytes(Charset.forName(name));
    assertThat(read(bytes, null)).isEqualTo(TEXT);
    assertThat(read(bytes, Charset.forName("windows-1255"))).isEqualTo(TEXT);
  }

  @Test
  void findsTheByteOrderThatTheUserLeftOpen() throws IOException {
    assertThat(read(TEXT.getBytes(UTF_16LE), UTF_16)).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @CsvSource({"windows-1255, “שָׁלוֹם” – עוד 5 ₪ לצה״ל", "ISO-8859-8, קו כפול ‗ תחתון"})
  void readsWhatOnlyOneHebrewEncodingHas(String name, String text) throws IOException {
    assertThat(read(text.getBytes(Charset.forName(name)), null)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1, Le café était fermé",
    "windows-1250, Příliš žluťoučký kůň",
    "windows-1251, Сегодня хорошая погода",
    "windows-1253, Καλημέρα κόσμε",
    "windows-1256, صباح الخير يا عالم",
    "IBM862, שלום עולם",
    "ISO-8859-8, םלוע םולש"
  })
  void asksForAnEncodingThatItCannotTell(String name, String text) throws IOException {
    byte[] bytes = ("first\n" + text).getBytes(Charset.forName(name));
    assertThatThrownBy(() -> read(bytes, null))
        .isInstanceOf(SarigException.class)
        .hasMessageStartingWith("in.txt, line 2: ")
        .hasMessageContaining("--encoding");
    assertThat(read(bytes, Charset.forName(name))).endsWith(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void namesTheLineOfALateBadByteAfterGivingAllBeforeIt(String lineEnd) {
    String good = ("שורה טובה" + lineEnd).repeat(30_000);
    byte[] bytes = (good + "x").getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xFF;
    StringWriter text = new StringWriter();
    assertThatThrownBy(
            () -> TextInput.open(new ByteArrayInputStream(bytes), "in.txt", null).transferTo(text))
        .hasMessageStartingWith("in.txt, line 30001: the byte FF is not valid UTF-8");
    assertThat(text.toString()).isEqualTo(good);
  }

  @Test
  void refusesAFileThatEndsInsideACharacter() {
    byte[] bytes = TEXT.getBytes(UTF_8);
    assertThatThrownBy(() -> read(Arrays.copyOf(bytes, bytes.length - 1), null))
        .hasMessageStartingWith("in.txt, line 2: the byte D7");
  }

  @Test
  void refusesBinaryFilesButNotStrayControlCharacters() throws IOException {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    for (byte[] bytes : new byte[][] {noise, new byte[100], "%PDF-1.7\n".getBytes(UTF_8)}) {
      assertThatThrownBy(() -> read(bytes, null)).hasMessageContaining("binary file");
      assertThatThrownBy(() -> read(bytes, UTF_8)).hasMessageContaining("binary file");
    }
    String text = "שלום\0 עולם\1 ומלואו\33";
    assertThat(read(text.getBytes(UTF_8), null)).isEqualTo(text);
  }

  @Test
  void namesAMissingFileAndADirectory(@TempDir Path directory) {
    Path missing = directory.resolve("missing.txt");
    assertThatThrownBy(() -> TextInput.read(missing, null))
        .hasMessage(missing + ": cannot read: no such file or directory");
    assertThatThrownBy(() -> TextInput.read(directory, null)).hasMessageContaining("a directory");
  }

  @Property(seed = "1")
  void anyBytesGiveTextOrAOneLineError(@ForAll byte[] bytes) throws IOException {
    try {
      assertThat(read(bytes, null)).hasSizeLessThanOrEqualTo(bytes.length);
    } catch (SarigException e) {
      assertThat(e.getMessage()).startsWith("in.txt, line ").hasLineCount(1);
    }
  }
}
