package org.sarig.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/** Names a file as it is now, so that a cache tells an edited file from the one that it holds. */
public record FileVersion(Path path, long size, FileTime modified, @Nullable Object identity) {
  public static FileVersion of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileVersion(
          file.toAbsolutePath().normalize(), now.size(), now.lastModifiedTime(), now.fileKey());
    } catch (IOException e) {
      throw IoErrors.cannotRead(file.toString(), e);
    }
  }
}
