package org.sarig.cli.internal.batch;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;

/**
 * One input file of a batch.
 *
 * @param relative its path below the input directory
 * @param problem why it cannot be read, if the walk has already shown that
 */
record Document(Path input, Path relative, long bytes, @Nullable SarigException problem) {
  String name() {
    return input.toString();
  }
}
