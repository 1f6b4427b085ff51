package org.sarig.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;

/**
 * A file that appears whole or not at all.
 *
 * <pre>{@code
 * try (AtomicOutput output = AtomicOutput.open(path)) {
 *   output.stream().write(bytes);
 *   output.commit();
 * }
 * }</pre>
 *
 * <p>The bytes go to a hidden file beside the target, which {@link #commit} moves into place.
 * Closing without a commit removes it, and so does an interrupt of the JVM. A symbolic link is
 * followed, and a file that is replaced keeps its permissions. Devices and pipes, such as {@code
 * /dev/stdout}, are written directly.
 */
public final class AtomicOutput implements AutoCloseable {
  private static final int MAX_LINKS = 40;

  private final String name;
  private final Path target;
  private final @Nullable Path temporary;
  private final OutputStream file;
  private final OutputStream stream;
  private boolean failed;
  private boolean committed;

  private AtomicOutput(String name, Path target, @Nullable Path temporary, OutputStream file) {
    this.name = name;
    this.target = target;
    this.temporary = temporary;
    this.file = file;
    this.stream = new BufferedOutputStream(new Guard(), 1 << 15);
  }

  /** Starts a file, or says at once why it cannot be written. Its directory must exist. */
  public static AtomicOutput open(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new SarigException(name + ": cannot write: is a directory");
    }
    try {
      Path target = followLinks(path.toAbsolutePath());
      boolean exists = Files.exists(target);
      if (isDevice(target)) {
        OutputStream device = Files.newOutputStream(target, StandardOpenOption.APPEND);
        return new AtomicOutput(name, target, null, device);
      }
      if (exists && !Files.isWritable(target)) {
        throw new AccessDeniedException(name);
      }
      Path temporary = TemporaryFiles.createBeside(target);
      try {
        OutputStream file = Files.newOutputStream(temporary, StandardOpenOption.WRITE);
        if (exists) {
          copyPermissions(target, temporary);
        }
        return new AtomicOutput(name, target, temporary, file);
      } catch (IOException e) {
        TemporaryFiles.discard(temporary);
        throw e;
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(name, e);
    }
  }

  /** Says whether a path leads to a device or a pipe, beside which no file can be put. */
  public static boolean isDevice(Path path) {
    try {
      Path target = followLinks(path.toAbsolutePath());
      return Files.exists(target) && (!Files.isRegularFile(target) || isDescriptor(target));
    } catch (IOException e) {
      return false;
    }
  }

  /** Writes a whole file and waits until it is on the disk. */
  public static void write(Path path, byte[] content) {
    try (AtomicOutput output = open(path)) {
      output.stream.write(content);
      output.finish(true);
    } catch (IOException e) {
      throw IoErrors.cannotWrite(path.toString(), e);
    }
  }

  /** Says whether this is an unfinished file, which only a killed process leaves behind. */
  public static boolean isTemporary(Path file) {
    return TemporaryFiles.isTemporary(file);
  }

  /** Gives the buffered stream. Closing it only flushes it, so wrappers may be closed freely. */
  public OutputStream stream() {
    return stream;
  }

  /** Puts the file in place, unless any write to it has failed. */
  public void commit() {
    try {
      // Only a file that replaces another can lose old data in a power cut, so only it is synced.
      finish(Files.exists(target));
    } catch (IOException e) {
      throw IoErrors.cannotWrite(name, e);
    }
  }

  private void finish(boolean sync) throws IOException {
    stream.flush();
    file.close();
    if (failed) {
      throw new IOException("a part of the output was lost");
    }
    if (temporary != null) {
      if (sync) {
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
          channel.force(false);
        }
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      TemporaryFiles.forget(temporary);
    }
    committed = true;
  }

  /** Throws away what was written, unless it was committed. */
  @Override
  public void close() {
    if (committed) {
      return;
    }
    try {
      file.close();
    } catch (IOException e) {
      failed = true;
    }
    if (temporary != null) {
      TemporaryFiles.discard(temporary);
    }
  }

  /** Follows links by hand, since the last one may point at a file that does not exist yet. */
  private static Path followLinks(Path path) throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** An open descriptor may lead to a regular file, which the shell holds and we must not swap. */
  private static boolean isDescriptor(Path path) {
    return path.startsWith("/proc") || path.startsWith("/dev/fd");
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (view != null
        && !view.readAttributes().permissions().equals(Files.getPosixFilePermissions(to))) {
      Files.setPosixFilePermissions(to, view.readAttributes().permissions());
    }
  }

  /** Remembers a failed write, which a {@code PrintWriter} above would swallow. */
  private final class Guard extends OutputStream {
    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        file.write(bytes, offset, length);
      } catch (IOException e) {
        failed = true;
        throw e;
      }
    }
  }
}
