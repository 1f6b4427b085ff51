package org.sarig.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicOutputTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path directory;
  private Path file;

  /** Writes to its first argument, says so, and commits once its input ends. */
  public static final class Child {
    private Child() {}

    public static void main(String[] args) throws IOException {
      try (AtomicOutput output = AtomicOutput.open(Path.of(args[0]))) {
        output.stream().write("new".getBytes(UTF_8));
        output.stream().flush();
        System.err.print('!');
        System.in.readAllBytes();
        output.commit();
      }
    }
  }

  private static ProcessBuilder child(String target) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder child =
        new ProcessBuilder(
            java, "-cp", System.getProperty("java.class.path"), Child.class.getName(), target);
    // The JVM would announce these on standard error.
    child.environment().remove("JAVA_TOOL_OPTIONS");
    return child;
  }

  @BeforeEach
  void writeOldFile() throws IOException {
    file = Files.writeString(directory.resolve("out.txt"), "old");
  }

  private void assertOnlyFileHolds(String content) {
    assertThat(file).hasContent(content);
    assertThat(directory.toFile().list()).containsExactly("out.txt");
  }

  @Test
  void replacesTheFileOnlyAtTheCommit() throws IOException {
    try (AtomicOutput output = AtomicOutput.open(file)) {
      output.stream().write(NEW);
      output.stream().close();
      assertThat(file).hasContent("old");
      assertThat(directory).isDirectoryContaining(AtomicOutput::isTemporary);
      output.commit();
    }
    assertOnlyFileHolds("new");
  }

  @Test
  void leavesNothingWithoutACommit() throws IOException {
    try (AtomicOutput output = AtomicOutput.open(file)) {
      output.stream().write(new byte[100_000]);
    }
    assertOnlyFileHolds("old");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void leavesNothingAfterAnInterrupt() throws Exception {
    Process process = child(file.toString()).start();
    assertThat(process.getErrorStream().read()).isEqualTo('!');
    // Process.destroy would also close the child's input, and so let it commit.
    process.toHandle().destroy();
    process.waitFor();
    assertOnlyFileHolds("old");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void appendsToARedirectedStandardOutput() throws Exception {
    Process process =
        child("/dev/stdout")
            .redirectOutput(ProcessBuilder.Redirect.appendTo(file.toFile()))
            .start();
    process.getOutputStream().close();
    assertThat(process.waitFor()).isZero();
    assertOnlyFileHolds("oldnew");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void reportsAFullDiskThatAPrintStreamSwallowed() {
    try (AtomicOutput output = AtomicOutput.open(Path.of("/dev/full"))) {
      new PrintStream(output.stream(), true, UTF_8).print("lost");
      assertThatThrownBy(output::commit).hasMessageStartingWith("/dev/full: cannot write: ");
    }
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void keepsLinksAndPermissions() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), file.getFileName());
    AtomicOutput.write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void saysAtOnceWhyItCannotWrite() {
    Path nowhere = directory.resolve("missing").resolve("out.txt");
    assertThatThrownBy(() -> AtomicOutput.open(nowhere))
        .hasMessage(nowhere + ": cannot write: no such file or directory");
    assertThatThrownBy(() -> AtomicOutput.open(directory)).hasMessageEndingWith("is a directory");
  }
}
