package org.sarig.cli.internal.batch;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.io.IoErrors;

/**
 * Walks a directory tree one file at a time, so that memory does not grow with their number. It
 * follows links, leaves out hidden entries and one directory, and turns what it cannot enter into a
 * document with a problem, where {@code Files.walk} would give up.
 */
final class DocumentWalk implements AutoCloseable {
  private record Level(
      Path path, Path real, DirectoryStream<Path> stream, Iterator<Path> entries) {}

  private final Path root;
  private final Path excluded;
  private final Deque<Level> levels = new ArrayDeque<>();
  private long hidden;

  /** Starts a walk that stays out of the directory whose real path is {@code excluded}. */
  DocumentWalk(Path root, Path excluded) {
    this.root = root;
    this.excluded = excluded;
    try {
      enter(root);
    } catch (IOException e) {
      throw IoErrors.cannotRead(root.toString(), e);
    }
  }

  /** Returns the next document, or null at the end. */
  @Nullable Document next() {
    while (!levels.isEmpty()) {
      Level level = levels.element();
      try {
        if (!level.entries().hasNext()) {
          leave();
          continue;
        }
      } catch (DirectoryIteratorException e) {
        leave();
        return unreadable(level.path(), Objects.requireNonNull(e.getCause()));
      }
      Document document = visit(level.entries().next());
      if (document != null) {
        return document;
      }
    }
    return null;
  }

  /** Returns how many hidden files and directories were left out so far. */
  long hidden() {
    return hidden;
  }

  private @Nullable Document visit(Path path) {
    if (path.getFileName().toString().startsWith(".")) {
      hidden++;
      return null;
    }
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        enter(path);
        return null;
      }
      return attributes.isRegularFile()
          ? new Document(path, root.relativize(path), attributes.size(), null)
          : unreadable(path, new IOException("not a regular file"));
    } catch (IOException e) {
      return unreadable(path, e);
    }
  }

  private Document unreadable(Path path, IOException cause) {
    return new Document(
        path, root.relativize(path), 0, IoErrors.cannotRead(path.toString(), cause));
  }

  @SuppressWarnings("StreamResourceLeak") // leave() closes it.
  private void enter(Path directory) throws IOException {
    Path real = directory.toRealPath();
    boolean loop = levels.stream().anyMatch(level -> level.real().equals(real));
    if (!loop && !real.equals(excluded)) {
      DirectoryStream<Path> stream = Files.newDirectoryStream(directory);
      levels.push(new Level(directory, real, stream, stream.iterator()));
    }
  }

  private void leave() {
    Level level = levels.pop();
    try {
      level.stream().close();
    } catch (IOException e) {
      throw IoErrors.cannotRead(level.path().toString(), e);
    }
  }

  @Override
  public void close() {
    while (!levels.isEmpty()) {
      leave();
    }
  }
}
