package org.sarig.internal.io.modelfile;

import java.util.Arrays;
import java.util.List;

/** A value for each {@link Setting}. It is immutable. */
@SuppressWarnings("EnumOrdinal") // The values are read in inner loops; the file has the names.
public final class Tuning {
  /** What models of format 1 were made with. */
  public static final Tuning ORIGINAL =
      new Tuning(
          Arrays.stream(Setting.values()).mapToDouble(setting -> setting.original).toArray());

  /** What new models are made with. */
  public static final Tuning USUAL =
      ORIGINAL.with(Setting.CHECKED_READINGS, 1).with(Setting.LEXICON_BELOW, 300);

  private final double[] values;

  private Tuning(double[] values) {
    this.values = values;
  }

  public Tuning with(Setting setting, double value) {
    if (!setting.allows(value)) {
      throw new IllegalArgumentException(setting + " cannot be " + value);
    }
    double[] changed = values.clone();
    changed[setting.ordinal()] = value;
    return new Tuning(changed);
  }

  public double exact(Setting setting) {
    return values[setting.ordinal()];
  }

  public float number(Setting setting) {
    return (float) exact(setting);
  }

  public int count(Setting setting) {
    return (int) exact(setting);
  }

  /** Reads a setting that is 1 for yes, 0 for no and -1 for the usual. */
  public boolean isOn(Setting setting, boolean usual) {
    return exact(setting) < 0 ? usual : exact(setting) > 0;
  }

  public void write(SectionWriter out) {
    out.writeList(
        List.of(Setting.values()),
        setting -> {
          out.writeEnum(setting);
          out.writeDouble(exact(setting));
        });
  }

  static Tuning read(SectionReader in) {
    Tuning tuning = ORIGINAL;
    for (int left = in.readSize(); left > 0; left--) {
      Setting setting = in.readEnum(Setting.class);
      double value = in.readDouble();
      if (!setting.allows(value)) {
        throw in.damaged(setting + " is out of range");
      }
      tuning = tuning.with(setting, value);
    }
    return tuning;
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
