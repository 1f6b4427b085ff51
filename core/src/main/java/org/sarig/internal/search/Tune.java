package org.sarig.internal.search;

/** Temporary switches for experiments. */
public final class Tune {
  private Tune() {}

  public static int i(String name, int value) {
    return Integer.getInteger(name, value);
  }

  public static float f(String name, float value) {
    return Float.parseFloat(System.getProperty(name, "" + value));
  }
}
