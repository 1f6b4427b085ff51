package org.sarig.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The unfinished files of this JVM, which are removed if it is interrupted. Unlike {@code
 * File.deleteOnExit}, it forgets finished files, so a long batch takes no more memory.
 */
final class TemporaryFiles {
  private static final String PREFIX = ".sarig-";
  private static final String SUFFIX = ".tmp";
  private static final Set<Path> UNFINISHED = new HashSet<>();
  private static boolean hooked;
  private static boolean exiting;

  private TemporaryFiles() {}

  /** Makes an empty file with the user's usual permissions, which {@code createTempFile} denies. */
  static synchronized Path createBeside(Path target) throws IOException {
    if (exiting) {
      throw new IOException("the run was interrupted");
    }
    if (!hooked) {
      hooked = true;
      Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::discardAll, "sarig-cleanup"));
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path file = Files.createFile(target.resolveSibling(PREFIX + unique + SUFFIX));
    UNFINISHED.add(file);
    return file;
  }

  static boolean isTemporary(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(PREFIX) && name.endsWith(SUFFIX);
  }

  static synchronized void forget(Path file) {
    UNFINISHED.remove(file);
  }

  /**
   * Removes the file. If it cannot, the failure that led here matters more, so it tries at exit.
   */
  static synchronized void discard(Path file) {
    if (file.toFile().delete() || !Files.exists(file)) {
      forget(file);
    }
  }

  private static synchronized void discardAll() {
    exiting = true;
    Set.copyOf(UNFINISHED).forEach(TemporaryFiles::discard);
  }
}
