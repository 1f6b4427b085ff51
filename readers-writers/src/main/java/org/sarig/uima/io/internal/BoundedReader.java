package org.sarig.uima.io.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import org.sarig.uima.internal.cas.CasLimits;

/** Stops with a refusal as soon as the input is known to be too large for a CAS. */
public final class BoundedReader extends Reader {
  /** About how many characters of XMI take as much heap, once read, as one analyzed character. */
  private static final int XMI_PER_CHARACTER = 100;

  private final Reader in;
  private final String name;
  private final int perCharacter;
  private final boolean lattices;
  private long count;

  private BoundedReader(Reader in, String name, int perCharacter, boolean lattices) {
    this.in = in;
    this.name = name;
    this.perCharacter = perCharacter;
    this.lattices = lattices;
  }

  /** Reads a document's whole text, which will get lattices or not. */
  public static String readText(Reader in, String name, boolean lattices) throws IOException {
    StringWriter text = new StringWriter();
    new BoundedReader(in, name, 1, lattices).transferTo(text);
    return text.toString();
  }

  static Reader ofXmi(Reader in, String name) {
    return new BoundedReader(in, name, XMI_PER_CHARACTER, false);
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    count += Math.max(0, read);
    CasLimits.check(name, count / perCharacter, lattices);
    return read;
  }

  /** Leaves the input open for whoever opened it. */
  @Override
  public void close() {}
}
