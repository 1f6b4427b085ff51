package org.sarig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sarig.internal.testing.TinyModels;

/** Unpacks the archive, and runs its script from a shell as users do. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InstalledCommandIT {
  private static final String SENTENCE = "הילד אכל עוגה.";
  private static final String PARSE = "./sarig parse --model tiny.sarig";

  @TempDir static Path folder;

  @BeforeAll
  static void install() throws IOException, InterruptedException {
    TinyModels.joint().save(folder.resolve("tiny.sarig"));
    Files.writeString(folder.resolve("one.txt"), SENTENCE);
    Files.writeString(folder.resolve("many.txt"), (SENTENCE + "\n").repeat(60_000));
    Run unpacked =
        shell(
            "mkdir 'my tools' && tar -xzf \"$ARCHIVE\" -C 'my tools'"
                + " && ln -s 'my tools'/sarig-*/bin/sarig sarig && ./sarig --version");
    assertThat(unpacked.out()).as(unpacked.err()).matches("sarig \\d.*\n");
  }

  private static ProcessBuilder builder(String script) {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS"));
    builder.environment().put("ARCHIVE", System.getProperty("sarig.archive"));
    builder.environment().put("OPEN_ARCHIVE", System.getProperty("sarig.openArchive"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder.redirectError(folder.resolve("stderr").toFile());
  }

  private static Run shell(String script) throws IOException, InterruptedException {
    // Through a file, since this JVM's own locale may not be able to spell the script.
    Files.writeString(folder.resolve("script.sh"), script);
    Process process = builder("sh script.sh </dev/null").start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(folder.resolve("stderr")));
  }

  @Test
  void theDefaultModelParsesTheExampleInASmallHeapWithoutUima() throws Exception {
    Run run =
        shell(
            "JAVA_OPTS='-Xmx256m -Xlog:class+load:file=classes.log'"
                + " ./sarig parse 'my tools'/sarig-*/examples/hebrew.txt");

    assertThat(run.err()).isEmpty();
    assertThat(run.out()).startsWith("# sent_id = 1\n").contains("\tNOUN\t", "\t0\troot\t");
    assertThat(Files.readAllLines(folder.resolve("classes.log")))
        .anyMatch(line -> line.contains("org.sarig.internal.model.Engine "))
        .noneMatch(line -> line.contains("org.apache.uima"));
  }

  @Test
  void theOpenArchiveRunsFromAReadOnlyFolderAndHasNothingRestricted() throws Exception {
    // Root may write anywhere, so the folder's permissions alone would prove nothing for root.
    Run run =
        shell(
            """
            export LC_ALL=C.UTF-8
            mkdir 'כלים שלי' && tar -xzf "$OPEN_ARCHIVE" -C 'כלים שלי' && chmod -R a-w 'כלים שלי'
            ls 'כלים שלי'/*/lib >before
            as_user=
            [ "$(id -u)" != 0 ] || { chmod a+rx . && as_user='setpriv --reuid=65534 --regid=65534 --clear-groups'; }
            LC_ALL=C $as_user 'כלים שלי'/*/bin/sarig parse <one.txt
            ls 'כלים שלי'/*/lib | diff before - >&2
            chmod -R u+w 'כלים שלי' && rm -r 'כלים שלי'
            """);

    assertThat(run).isEqualTo(shell("./sarig parse --model open one.txt"));
    assertThat(run.out()).contains("\t0\troot\t");
    assertThat(Files.readString(folder.resolve("before")))
        .doesNotContain("hspell", "iahlt", "htb", "spmrl");
  }

  @Test
  void aModelOfOnesOwnKeepsItsNameWhenALaterVariantTakesIt() throws Exception {
    Run own = shell("cp tiny.sarig fast; ./sarig parse --model fast one.txt; rm fast");

    assertThat(own).isEqualTo(shell(PARSE + " one.txt"));
    assertThat(shell("./sarig info fast").out()).contains("IAHLT");
  }

  @Test
  void hebrewFileNamesAndTextWorkInAnAsciiLocale() throws Exception {
    Run run = shell("cp one.txt קלט; LC_ALL=C " + PARSE + " קלט -o פלט; cat פלט; rm קלט פלט");

    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("# text = " + SENTENCE);
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    assertThat(shell("{ " + PARSE + " many.txt; echo $? >status; } | head -n 1; cat status"))
        .isEqualTo(new Run(0, "# sent_id = 1\n0\n", ""));
  }

  @Test
  void aFullDiskIsAnError() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    for (String command : List.of(PARSE + " one.txt", "./sarig info tiny.sarig")) {
      Run run = shell(command + " >/dev/full");

      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).startsWith("sarig: standard output: cannot write").hasLineCount(1);
    }
  }

  @Test
  void inputWhoseResultsExceedTheHeapStreams() throws Exception {
    Run run =
        shell("JAVA_OPTS='-Xmx24m -XX:+UseG1GC' " + PARSE + " --beam 1 many.txt | grep -c sent_id");

    assertThat(run).isEqualTo(new Run(0, "60000\n", ""));
  }

  @Test
  void eachLineIsAnsweredBeforeTheNextIsSent() throws Exception {
    Process process = builder("exec " + PARSE + " --from lines --to text").start();
    try (BufferedReader answers = process.inputReader(UTF_8);
        Writer questions = process.outputWriter(UTF_8)) {
      for (String line : List.of(SENTENCE, "הכלב אכל")) {
        questions.append(line).append('\n').flush();
        assertThat(answers.readLine()).isEqualTo(line);
      }
    }
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void anInterruptLeavesTheOldOutputAndNothingElse() throws Exception {
    Path results = Files.createDirectory(folder.resolve("results"));
    Path target = Files.writeString(results.resolve("out.conllu"), "old");
    Process process = builder("exec " + PARSE + " -o results/out.conllu").start();
    // More than a pipe holds, so the command is at work when this returns.
    Files.copy(folder.resolve("many.txt"), process.getOutputStream());
    process.toHandle().destroy();

    assertThat(process.waitFor()).isNotZero();
    assertThat(target).hasContent("old");
    assertThat(results.toFile().list()).containsExactly("out.conllu");
  }

  @Test
  void aWrongJavaHomeIsNamed() throws Exception {
    Run run = shell("JAVA_HOME=/no/java ./sarig --version");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("/no/java").hasLineCount(1);
  }
}
