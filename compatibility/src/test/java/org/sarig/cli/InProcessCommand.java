package org.sarig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;

/** Lets the compatibility tests run the command without a JVM for each run. */
public final class InProcessCommand {
  private InProcessCommand() {}

  /** Returns the standard output of a run, which must succeed. */
  public static String output(List<String> args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(args.toArray(String[]::new), InputStream.nullInputStream(), out, err);
    if (status != 0) {
      throw new AssertionError("exit " + status + ": " + err.toString(UTF_8));
    }
    return out.toString(UTF_8);
  }
}
