package org.sarig.benchmarks.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarig.SarigException;

/** Runs programs in processes of their own. */
final class Processes {
  private static final Path TASKSET = Path.of("/usr/bin/taskset");

  private Processes() {}

  static ProcessBuilder of(Object program, Object... args) {
    return new ProcessBuilder(
        Stream.concat(Stream.of(program), Stream.of(args))
            .map(Object::toString)
            .collect(Collectors.toList()));
  }

  static Path jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  static boolean canPin() {
    return Files.isExecutable(TASKSET);
  }

  /** Keeps a program to so many cores, so that its compiler and its collector count too. */
  static ProcessBuilder pinned(int cores, ProcessBuilder program) {
    if (canPin()) {
      program.command().addAll(0, List.of(TASKSET.toString(), "-c", "0-" + (cores - 1)));
    }
    return program;
  }

  /** Returns the seconds from start to exit, and fails if the program does. */
  static double time(ProcessBuilder program) throws IOException, InterruptedException {
    program.redirectOutput(ProcessBuilder.Redirect.DISCARD);
    long start = System.nanoTime();
    Process process = program.start();
    String messages = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = process.waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new SarigException("exit " + status + ": " + messages.strip());
    }
    return seconds;
  }
}
