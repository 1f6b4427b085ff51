package org.sarig.internal.modelfile;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.sarig.internal.io.AtomicOutput;

/** A model on disk: a {@link Container} whose sections the parts of the model write and read. */
public final class ModelFile {
  private final Container container;

  private ModelFile(Container container) {
    this.container = container;
  }

  /** Writes the file atomically: an existing one stays whole until the new one is complete. */
  public static void write(Path path, Map<String, byte[]> sections) {
    AtomicOutput.write(path, toBytes(sections));
  }

  /** Returns the file's bytes, which depend on the sections alone and not on their order. */
  public static byte[] toBytes(Map<String, byte[]> sections) {
    return Container.toBytes(Container.Kind.MODEL, sections);
  }

  /** Reads and checks a model, which {@code place} names in errors. Leaves the stream open. */
  public static ModelFile read(String place, InputStream in) {
    return new ModelFile(Container.read(Container.Kind.MODEL, place, in));
  }

  public boolean has(String name) {
    return container.has(name);
  }

  /** Inflates a section and starts reading it. Threads may do so at the same time. */
  public SectionReader section(String name) {
    return container.section(name);
  }

  /** Returns a section as it was given to {@link #write}. */
  public byte[] sectionBytes(String name) {
    return container.bytes(name);
  }

  /** Returns the bytes that each section takes in the file, by name. */
  public Map<String, Integer> sectionSizes() {
    return container.sectionSizes();
  }

  public int version() {
    return container.version();
  }
}
