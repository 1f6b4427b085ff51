package org.sarig.internal.transition;

import org.sarig.SarigException;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;

/**
 * The size of a beam.
 *
 * @param width the most hypotheses that it holds
 * @param margin how far below the best a hypothesis may score and stay
 * @param surplus see {@link Setting#MERGING_SURPLUS}
 */
public record Beam(int width, float margin, int surplus) {
  public static final int MAX_WIDTH = 1024;

  public Beam {
    if (width < 1 || width > MAX_WIDTH) {
      throw new SarigException("the beam must be from 1 to " + MAX_WIDTH + ", not " + width);
    }
  }

  public Beam(int width, float margin, Tuning tuning) {
    this(width, margin, tuning.count(Setting.MERGING_SURPLUS));
  }

  public Beam withWidth(int newWidth) {
    return new Beam(newWidth, margin, surplus);
  }

  /** Returns the width that a user asked for; 0 asks for this beam's own. */
  public int widthOr(int asked) {
    return asked == 0 ? width : asked;
  }

  public void write(SectionWriter out) {
    out.writeCount(width - 1);
    out.writeFloat(margin);
  }

  public static Beam read(SectionReader in) {
    return new Beam(in.readIndex(MAX_WIDTH) + 1, Math.abs(in.readFloat()), in.tuning());
  }
}
