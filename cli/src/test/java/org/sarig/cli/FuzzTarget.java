package org.sarig.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sarig.SarigException;

/** A way to hand bytes to Sarig, with sound inputs for a fuzzer to start from. */
record FuzzTarget(List<byte[]> seeds, Use use) {
  static final Path COMPATIBILITY = Path.of("..", "compatibility");

  interface Use {
    void accept(byte[] input) throws IOException;
  }

  interface Maker {
    FuzzTarget make(Path scratch) throws IOException;
  }

  static Map<String, Maker> all() {
    Map<String, Maker> all = new LinkedHashMap<>(TextFuzzTargets.all());
    all.putAll(BinaryFuzzTargets.all());
    all.put("requests", RequestFuzzTarget::make);
    return all;
  }

  /** Says whether the input gave a result. Any outcome but that or a refusal is thrown on. */
  boolean accepts(byte[] input) throws IOException {
    try {
      use.accept(input);
      return true;
    } catch (SarigException e) {
      return false;
    }
  }

  /** Puts before some bytes the one that tells a target how to use them. */
  static byte[] withChoice(int choice, byte[] content) {
    byte[] input = new byte[content.length + 1];
    input[0] = (byte) choice;
    System.arraycopy(content, 0, input, 1, content.length);
    return input;
  }

  static <T> T chosen(List<T> choices, byte[] input) {
    return choices.get(input.length == 0 ? 0 : Byte.toUnsignedInt(input[0]) % choices.size());
  }

  static byte[] content(byte[] input) {
    return Arrays.copyOfRange(input, Math.min(1, input.length), input.length);
  }
}
