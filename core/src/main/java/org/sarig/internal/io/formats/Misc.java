package org.sarig.internal.io.formats;

import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Strings;

/** The MISC cell: items joined by "|", most of them {@code Name=Value}. */
final class Misc {
  static final String NO_SPACE = "SpaceAfter=No";

  static final String SOURCE = "Source=";

  /** The one feature that UD allows on a range line. A token keeps it among its MISC items. */
  static final String TYPO = "Typo=Yes";

  private static final String PROBABILITY = "Probability=";

  private Misc() {}

  static boolean has(String misc, String item) {
    for (int start = 0; start < misc.length(); start = end(misc, start) + 1) {
      if (misc.startsWith(item, start) && end(misc, start) == start + item.length()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the value of the first item that starts with {@code name}, its "=" included. */
  static @Nullable String value(String misc, String name) {
    for (int start = 0; start < misc.length(); start = end(misc, start) + 1) {
      if (misc.startsWith(name, start)) {
        return misc.substring(start + name.length(), end(misc, start));
      }
    }
    return null;
  }

  /** Adds an item at its alphabetical place, where treebanks have it, unless it is there. */
  static String with(String misc, String item) {
    if (has(misc, item)) {
      return misc;
    }
    for (int start = 0; start < misc.length(); start = end(misc, start) + 1) {
      if (misc.substring(start, end(misc, start)).compareToIgnoreCase(item) > 0) {
        return misc.substring(0, start) + item + '|' + misc.substring(start);
      }
    }
    return join(misc, item);
  }

  static String without(String misc, String item) {
    if (!has(misc, item)) {
      return misc;
    }
    String rest = ('|' + misc + '|').replace('|' + item + '|', "|");
    return rest.length() < 2 ? "" : rest.substring(1, rest.length() - 1);
  }

  static String join(String first, String second) {
    return first.isEmpty() ? second : second.isEmpty() ? first : first + '|' + second;
  }

  static String withSpacing(String misc, boolean spaceAfter) {
    return spaceAfter ? without(misc, NO_SPACE) : with(misc, NO_SPACE);
  }

  /** Removes SpaceAfter, unless {@link #withSpacing} would put it back in another place. */
  static String withoutSpacing(String misc) {
    String rest = without(misc, NO_SPACE);
    return with(rest, NO_SPACE).equals(misc) ? rest : misc;
  }

  static String withProbability(String misc, double probability) {
    return Double.isNaN(probability)
        ? misc
        : with(misc, PROBABILITY + Strings.probability(probability));
  }

  /** Returns the probability as {@link #withProbability} wrote it, or NaN. */
  static double probability(String misc) {
    String value = value(misc, PROBABILITY);
    return value != null && value.matches("0\\.[0-9]{4}|1\\.0000")
        ? Double.parseDouble(value)
        : Double.NaN;
  }

  static String withoutProbability(String misc) {
    double probability = probability(misc);
    return Double.isNaN(probability)
        ? misc
        : without(misc, PROBABILITY + Strings.probability(probability));
  }

  private static int end(String misc, int start) {
    int bar = misc.indexOf('|', start);
    return bar < 0 ? misc.length() : bar;
  }
}
