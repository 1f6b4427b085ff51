package org.sarig.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What Jazzer calls. The script experiments/fuzz runs it. */
public final class Fuzzing {
  private static FuzzTarget target;

  private Fuzzing() {}

  /** Lists the targets. */
  public static void main(String[] arguments) {
    FuzzTarget.all().keySet().forEach(System.out::println);
  }

  /** Takes a target's name and a folder, in whose subfolder corpus it puts the seeds. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[1]);
    target = FuzzTarget.all().get(arguments[0]).make(folder);
    for (int i = 0; i < target.seeds().size(); i++) {
      Files.write(folder.resolve("corpus").resolve("seed-" + i), target.seeds().get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.accepts(input);
  }
}
