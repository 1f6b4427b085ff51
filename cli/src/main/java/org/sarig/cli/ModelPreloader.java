package org.sarig.cli;

import java.util.List;
import org.sarig.internal.model.Models;

/**
 * Loads a bundled model while picocli sets itself up, which takes a good part of a cold start. It
 * only guesses from the arguments: the command asks for its model as usual, and finds it loaded.
 */
final class ModelPreloader implements Runnable {
  private static final List<String> COMMANDS = List.of("parse", "tag", "analyze");

  private final String variant;

  private ModelPreloader(String variant) {
    this.variant = variant;
  }

  static void start(String[] args) {
    if (args.length == 0 || !COMMANDS.contains(args[0])) {
      return;
    }
    String model = Models.DEFAULT_VARIANT;
    for (int i = 1; i < args.length; i++) {
      if (args[i - 1].equals("--model")) {
        model = args[i];
      } else if (args[i].startsWith("--model=")) {
        model = args[i].substring("--model=".length());
      }
    }
    if (Models.VARIANTS.contains(model)) {
      Thread thread = new Thread(new ModelPreloader(model), "sarig-preloader");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    try {
      Models.load(variant);
    } catch (RuntimeException | OutOfMemoryError e) {
      // The command meets the same failure, and reports it.
    }
  }
}
