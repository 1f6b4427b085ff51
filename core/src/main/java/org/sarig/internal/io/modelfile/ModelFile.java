package org.sarig.internal.io.modelfile;

import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import org.sarig.SarigException;

/** A model on disk: a {@link Container} whose sections the parts of the model write and read. */
public final class ModelFile {
  private static final String TUNING = "tuning";

  /** The sections of a file that is being made. */
  public static final class Sections {
    private final Map<String, byte[]> all = new HashMap<>();

    public Sections(Tuning tuning) {
      add(TUNING, tuning::write);
    }

    public void add(String name, Consumer<SectionWriter> content) {
      SectionWriter out = new SectionWriter();
      content.accept(out);
      addBytes(name, out.toBytes());
    }

    public void addBytes(String name, byte[] content) {
      all.put(name, content);
    }

    public byte[] toBytes() {
      return ModelFile.toBytes(all);
    }
  }

  private final String place;
  private final Container container;
  private final Set<String> unread;
  private final Tuning tuning;

  private ModelFile(String place, Container container) {
    this.place = place;
    this.container = container;
    unread = new ConcurrentSkipListSet<>(container.sectionSizes().keySet());
    tuning = unread.remove(TUNING) ? Tuning.read(container.section(TUNING)) : Tuning.ORIGINAL;
  }

  public Tuning tuning() {
    return tuning;
  }

  /** Returns the file's bytes, which depend on the sections alone and not on their order. */
  public static byte[] toBytes(Map<String, byte[]> sections) {
    return Container.toBytes(Container.Kind.MODEL, sections);
  }

  /** Reads and checks a model, which {@code place} names in errors. Leaves the stream open. */
  public static ModelFile read(String place, InputStream in) {
    return new ModelFile(place, Container.read(Container.Kind.MODEL, place, in));
  }

  public boolean has(String name) {
    return container.has(name);
  }

  /** Inflates a section and starts reading it. Threads may do so at the same time. */
  public SectionReader section(String name) {
    unread.remove(name);
    return container.section(name, tuning);
  }

  /** Returns a section as it was written. */
  public byte[] sectionBytes(String name) {
    unread.remove(name);
    return container.bytes(name);
  }

  /** Refuses a file with a section that nothing has read: without it, the output would be wrong. */
  public void requireAllRead() {
    if (!unread.isEmpty()) {
      throw new SarigException(
          place
              + ": the model has a section '"
              + unread.iterator().next()
              + "', which this Sarig does not know: it needs a newer Sarig");
    }
  }

  /** Returns the bytes that each section takes in the file, by name. */
  public Map<String, Integer> sectionSizes() {
    return container.sectionSizes();
  }

  public int version() {
    return container.version();
  }
}
