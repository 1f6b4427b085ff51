package org.sarig.benchmarks.internal;

import java.nio.file.Path;

/** A parser that runs as a program of its own. */
interface Contender {
  /**
   * Returns the program that parses a text into a file with a row for each word. What it needs
   * first, such as a model, is made before this returns.
   *
   * @param byLine whether the text has a sentence on each line, and not running paragraphs
   */
  ProcessBuilder parser(Path text, boolean byLine, Path parsed) throws Exception;
}
