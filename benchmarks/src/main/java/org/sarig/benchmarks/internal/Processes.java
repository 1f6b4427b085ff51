package org.sarig.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sarig.SarigException;

/** Runs programs in processes of their own. */
final class Processes {
  private Processes() {}

  /** Returns the real launcher, with its own JVM flags and these added. */
  static ProcessBuilder sarig(String javaOptions, Object... args) {
    List<String> command = new ArrayList<>(List.of(Setup.ROOT.resolve("sarig").toString()));
    for (Object arg : args) {
      command.add(arg.toString());
    }
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().put("JAVA_OPTS", javaOptions);
    return process;
  }

  /** Returns the seconds from start to exit, and fails if the program does. */
  static double time(ProcessBuilder program) throws IOException, InterruptedException {
    Path log = Setup.WORK.resolve("process.log");
    program.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(log.toFile());
    long start = System.nanoTime();
    int status = program.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new SarigException("exit " + status + ": " + Files.readString(log).strip());
    }
    return seconds;
  }
}
