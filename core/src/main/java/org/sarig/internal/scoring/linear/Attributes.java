package org.sarig.internal.scoring.linear;

/**
 * The values that templates read lie in int arrays, a cell for each constant of an enum. Only this
 * class knows which cell, so that a new attribute cannot shift the others' meaning.
 */
@SuppressWarnings("EnumOrdinal") // The enums exist to name the cells.
public final class Attributes {
  private Attributes() {}

  public static int get(int[] cells, Enum<?> attribute) {
    return cells[attribute.ordinal()];
  }

  public static void set(int[] cells, Enum<?> attribute, int value) {
    cells[attribute.ordinal()] = value;
  }
}
