package org.sarig.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.sarig.SarigException;
import org.sarig.internal.io.AtomicOutput;
import org.sarig.internal.io.IoErrors;
import org.sarig.uima.io.internal.TypeSystemFiles;

/** Where a batch writes. Every output is whole, so the files themselves record what is done. */
final class OutputDirectory {
  /** Writes a file's content. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Path root;
  private final Path real;
  private final Path realInput;
  private final String extension;

  /** Makes the directory, and clears it of the unfinished files of a run that was killed. */
  OutputDirectory(Path root, Path input, String extension) {
    this.realInput = realPath(input);
    this.root = root;
    this.extension = extension;
    try {
      real = (Files.isDirectory(root) ? root : Files.createDirectories(root)).toRealPath();
      Files.walkFileTree(real, new Cleaner());
    } catch (IOException e) {
      throw IoErrors.cannotWrite(root.toString(), e);
    }
  }

  Path realPath() {
    return real;
  }

  /** Resolves the links of a path, as far as it exists. */
  static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path parent = path.toAbsolutePath().getParent();
      return parent == null ? path : realPath(parent).resolve(path.getFileName()).normalize();
    }
  }

  /** An output can fall among the inputs through a link, or if this directory holds theirs. */
  private boolean isInput(Path file) {
    Path target = realPath(file);
    return target.startsWith(realInput) && !(real.startsWith(realInput) && target.startsWith(real));
  }

  void writeTypeSystem(Path relative, TypeSystemDescription types) {
    Path file = root.resolve(relative);
    String content = new String(TypeSystemFiles.content(types, file), UTF_8);
    write(file, out -> out.write(content));
  }

  /** Says whether a document has an output that is no older than it. */
  boolean isDone(Document document) {
    try {
      BasicFileAttributes output = Files.readAttributes(file(document), BasicFileAttributes.class);
      return output.isRegularFile()
          && output.lastModifiedTime().compareTo(Files.getLastModifiedTime(document.input())) >= 0;
    } catch (IOException e) {
      return false;
    }
  }

  void write(Document document, Content content) {
    write(file(document), content);
  }

  private void write(Path file, Content content) {
    if (isInput(file)) {
      throw new SarigException(
          file + ": this output would lie among the inputs; choose another OUT_DIR");
    }
    try {
      Path directory = Objects.requireNonNull(file.getParent());
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      try (AtomicOutput output = AtomicOutput.open(file)) {
        Writer out = new BufferedWriter(new OutputStreamWriter(output.stream(), UTF_8));
        content.writeTo(out);
        out.flush();
        output.commit();
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(file.toString(), e);
    }
  }

  /** Removes an earlier run's output, which a resumed run would take for this one's. */
  void discard(Document document) throws IOException {
    Path file = file(document);
    if (Files.isRegularFile(file) && !isInput(file)) {
      Files.delete(file);
    }
  }

  /** Appends the extension to a URI, which keeps the bytes of a name in another encoding. */
  private Path file(Document document) {
    Path plain = root.resolve(document.relative());
    String uri = plain.toUri().toString().replaceFirst("/$", "");
    return plain.resolveSibling(Path.of(URI.create(uri + "." + extension)).getFileName());
  }

  private static final class Cleaner extends SimpleFileVisitor<Path> {
    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
      if (AtomicOutput.isTemporary(file)) {
        Files.deleteIfExists(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      return FileVisitResult.CONTINUE;
    }
  }
}
