package org.sarig.spark.internal;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.sarig.SarigException;
import org.sarig.internal.io.IoErrors;

/** Keeps a job from clearing a directory that holds what the job reads. */
public final class OutputGuard {
  private final String output;
  private final Configuration hadoop;

  public OutputGuard(String output, Configuration hadoop) {
    this.output = output;
    this.hadoop = hadoop;
  }

  /**
   * Throws unless the output may be cleared.
   *
   * @param files the URIs of the files that {@code input} stands for
   * @param localFiles the model and the word lists
   */
  public void check(String input, List<String> files, List<String> localFiles) {
    try {
      Path target = new Path(output);
      if (!target.getFileSystem(hadoop).exists(target)) {
        return;
      }
      List<Path> read = new ArrayList<>(List.of(new Path(input)));
      files.forEach(file -> read.add(new Path(URI.create(file))));
      localFiles.stream()
          .map(File::new)
          .filter(File::exists)
          .forEach(file -> read.add(new Path(file.toURI())));
      Set<Path> cleared = spellings(target);
      for (Path path : read) {
        if (spellings(path).stream().anyMatch(spelling -> isWithin(spelling, cleared))) {
          throw new SarigException(
              output + ": --overwrite would delete the input " + path + "; choose another OUTPUT");
        }
      }
      if (files.isEmpty()) {
        throw new SarigException(
            input + ": has no files to parse, so " + output + " is left as it is");
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(output, e);
    }
  }

  private static boolean isWithin(Path path, Set<Path> directories) {
    for (Path above = path; above != null; above = above.getParent()) {
      if (directories.contains(above)) {
        return true;
      }
    }
    return false;
  }

  /** Gives the full name of a path and, on the local disk, the name without symbolic links. */
  private Set<Path> spellings(Path path) throws IOException {
    URI full = path.getFileSystem(hadoop).makeQualified(path).toUri();
    Set<Path> spellings = new HashSet<>(Set.of(new Path(full)));
    if (full.getScheme().equals("file")) {
      spellings.add(new Path("file", null, new File(full.getPath()).getCanonicalPath()));
    }
    return spellings;
  }
}
