package org.sarig.benchmarks.internal;

import java.nio.file.Files;
import java.nio.file.Path;

/** A peer: UDPipe 1 with its default options, trained on the treebank of Sarig's default model. */
record UdPipe(Setup setup, String python) implements Contender {
  private static final Path SCRIPT = Setup.ROOT.resolve("benchmarks/udpipe.py");

  @Override
  public ProcessBuilder parser(Path text, boolean byLine, Path parsed) throws Exception {
    Path model = setup.work().resolve("he-iahlt.udpipe");
    if (!Files.exists(model)) {
      Path train = setup.treebank("he-iahlt", "train");
      Path dev = setup.treebank("he-iahlt", "dev");
      Processes.time(Processes.of(python, SCRIPT, "train", model, train, dev));
    }
    return Processes.of(python, SCRIPT, byLine ? "lines" : "text", model, text, parsed);
  }
}
