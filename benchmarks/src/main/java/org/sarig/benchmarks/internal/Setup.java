package org.sarig.benchmarks.internal;

import java.nio.file.Path;

/**
 * What the parts of a run share.
 *
 * @param data the folder of the treebanks
 * @param text a file with a sentence on each line
 * @param dev the treebank on which {@code model} is scored
 * @param lines the size of one timed batch
 */
record Setup(Path data, Path text, Path dev, String model, int lines, int rounds) {
  /** The root of the source tree. */
  static final Path ROOT = Path.of(System.getProperty("sarig.root", ".")).toAbsolutePath();

  /** Where results and MaltParser's model are kept. */
  static final Path WORK = ROOT.resolve("benchmarks/target/results");

  Path htb(String part) {
    return data.resolve("he-htb").resolve(part + ".conllu");
  }
}
