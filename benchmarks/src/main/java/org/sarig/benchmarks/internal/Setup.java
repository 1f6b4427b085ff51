package org.sarig.benchmarks.internal;

import java.nio.file.Path;

/**
 * What the parts of a run share.
 *
 * @param data the folder of the treebanks
 * @param text a file with a paragraph on each line
 * @param work where inputs, outputs and the peers' models are kept
 * @param launcher the sarig command
 * @param words how much of the text a long run reads
 */
record Setup(Path data, Path text, Path work, Path launcher, String model, int words) {
  /** The root of the source tree. */
  static final Path ROOT = Path.of(System.getProperty("sarig.root", ".")).toAbsolutePath();

  Path treebank(String name, String part) {
    return data.resolve(name).resolve(part + ".conllu");
  }

  Corpus corpus() {
    return new Corpus(text);
  }

  /** Returns the real command, with its own JVM flags and these added. */
  ProcessBuilder sarig(String javaOptions, Object... args) {
    ProcessBuilder process = Processes.of(launcher, args);
    process.environment().put("JAVA_OPTS", javaOptions);
    return process;
  }
}
