package org.sarig.cli;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sarig.SarigException;

/** Lets the benchmarks run the real command in their own, warmed-up JVM. */
public final class InProcess {
  private InProcess() {}

  /** Runs {@code sarig} with these arguments, and fails if it does. */
  public static void sarig(List<String> args, InputStream in, OutputStream out) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    if (Main.run(args.toArray(String[]::new), in, out, err) != 0) {
      throw new SarigException(err.toString(StandardCharsets.UTF_8).strip());
    }
  }
}
