package org.sarig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** What one run of the command gave. Arguments may be strings, paths or numbers. */
record Run(int status, String out, String err) {
  static Run sarig(Object... args) {
    return withInput("", args);
  }

  static Run withInput(String input, Object... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  static Run withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] strings = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(strings, new ByteArrayInputStream(input), out, err);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
