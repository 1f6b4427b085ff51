package org.sarig.internal.search;

import org.sarig.SarigException;
import org.sarig.internal.modelfile.SectionReader;
import org.sarig.internal.modelfile.SectionWriter;

/**
 * The size of a beam.
 *
 * @param width the most hypotheses that it holds
 * @param margin how far below the best a hypothesis may score and stay
 */
public record Beam(int width, float margin) {
  public static final int MAX_WIDTH = 1024;

  public Beam {
    if (width < 1 || width > MAX_WIDTH) {
      throw new SarigException("the beam must be from 1 to " + MAX_WIDTH + ", not " + width);
    }
  }

  public Beam withWidth(int newWidth) {
    return new Beam(newWidth, margin);
  }

  public void write(SectionWriter out) {
    out.writeCount(width - 1);
    out.writeFloat(margin);
  }

  public static Beam read(SectionReader in) {
    return new Beam(in.readIndex(MAX_WIDTH) + 1, Math.abs(in.readFloat()));
  }
}
