package org.sarig.internal.lattice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Works on feature lists in CoNLL-U spelling: {@code Name=Value} pairs joined by "|". */
public final class Features {
  private Features() {}

  public static List<String> split(String features) {
    List<String> pairs = new ArrayList<>();
    int begin = 0;
    while (begin < features.length()) {
      int bar = features.indexOf('|', begin);
      int end = bar < 0 ? features.length() : bar;
      pairs.add(features.substring(begin, end));
      begin = end + 1;
    }
    return pairs;
  }

  /** Joins pairs in the order that CoNLL-U asks for: by name, ignoring case. */
  public static String join(Collection<String> pairs) {
    List<String> sorted = new ArrayList<>(pairs);
    sorted.sort(Comparator.comparing(Features::name, String.CASE_INSENSITIVE_ORDER));
    return String.join("|", sorted);
  }

  public static String name(String pair) {
    int equals = pair.indexOf('=');
    return equals < 0 ? pair : pair.substring(0, equals);
  }

  /** Keeps the pairs whose name passes the test, in their order. */
  public static String filter(String features, Predicate<String> keepName) {
    List<String> pairs = split(features);
    pairs.removeIf(pair -> !keepName.test(name(pair)));
    return String.join("|", pairs);
  }

  /** Counts the pairs that only one of two lists has. */
  public static int difference(String first, String second) {
    if (first.equals(second)) {
      return 0;
    }
    List<String> onlyFirst = split(first);
    int onlySecond = 0;
    for (String pair : split(second)) {
      onlySecond += onlyFirst.remove(pair) ? 0 : 1;
    }
    return onlyFirst.size() + onlySecond;
  }
}
