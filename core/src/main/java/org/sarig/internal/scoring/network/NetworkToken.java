package org.sarig.internal.scoring.network;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sarig.internal.base.Numbering;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;

/**
 * A token's readings as a network sees them. It depends on no sentence, so it is cached.
 *
 * <p>A reading is a cut and a tag for each word. A cut is two choices: the words before the host
 * and the words after it. Both are found from forms alone, as {@code scheme.py} in distil finds
 * them, so a lattice from anywhere has them.
 */
public final class NetworkToken {
  /** A word's slot is its place beside the host, up to this far: the host, prefixes, suffixes. */
  static final int REACH = 3;

  /** What is left after a prefix of fewer letters than this counts towards the prefix's score. */
  private static final int STEM_STARTS = 6;

  /** For each word its slot, and the rows of its letters. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Cut(int prefix, int suffix, int[] slots, int[][] rows) {}

  final int[] rows;
  final int[] fittingPrefixes;
  final int[] fittingSuffixes;

  /** Beside each fitting prefix, the row of what it leaves, or -1. */
  final int[] stems;

  final Cut[] cuts;
  final int[] cutOfReading;
  final TagParts.Tag[][] tags;
  final BitSet fromUser = new BitSet(0);
  final boolean isPunctuation;

  /** Roughly how often {@link Openings} lacked it. */
  int misses;

  NetworkToken(Network network, String key, List<Reading> readings) {
    fittingPrefixes = network.prefixes.fitting(key);
    fittingSuffixes = network.suffixes.fitting(key);
    stems = new int[fittingPrefixes.length];
    SortedMap<Integer, String> rests = new TreeMap<>();
    for (int i = 0; i < stems.length; i++) {
      int start = network.prefixes.letters(fittingPrefixes[i]).length();
      String rest = rests.computeIfAbsent(start, key::substring);
      stems[i] = key.codePointCount(0, start) < STEM_STARTS ? network.table.ofStem(rest) : -1;
    }
    rows = network.table.ofToken(key, rests.values());
    Numbering<List<String>> forms = new Numbering<>();
    cutOfReading = new int[readings.size()];
    tags = new TagParts.Tag[readings.size()][];
    for (int r = 0; r < tags.length; r++) {
      List<Morpheme> words = readings.get(r).words();
      cutOfReading[r] = forms.id(words.stream().map(Morpheme::form).toList());
      tags[r] = words.stream().map(network.tags::of).toArray(TagParts.Tag[]::new);
      fromUser.set(r, readings.get(r).evidence().host().fromUser());
    }
    cuts = forms.items().stream().map(own -> cut(network, key, own)).toArray(Cut[]::new);
    isPunctuation = !key.isEmpty() && !Character.isLetterOrDigit(key.codePointAt(0));
  }

  private static Cut cut(Network network, String key, List<String> forms) {
    int host = host(network.productivity, key, forms);
    int prefix = network.prefixes.id(key, forms.subList(0, host));
    int suffix = network.suffixes.id(key, forms.subList(host + 1, forms.size()));
    String stem = forms.get(host);
    if (prefix < network.prefixes.size() && suffix < network.suffixes.size()) {
      int begin = network.prefixes.letters(prefix).length();
      int end = key.length() - network.suffixes.letters(suffix).length();
      stem = begin < end ? key.substring(begin, end) : key;
    }
    int[] slots = new int[forms.size()];
    int[][] rows = new int[forms.size()][];
    for (int w = 0; w < slots.length; w++) {
      slots[w] = Math.min(REACH, Math.abs(w - host)) + (w > host ? REACH : 0);
      rows[w] = network.table.ofWord(w == host ? stem : forms.get(w));
    }
    return new Cut(prefix, suffix, slots, rows);
  }

  /** The least productive word; among equals, the first that has most of the token's letters. */
  private static int host(Map<String, Integer> productivity, String key, List<String> forms) {
    int host = 0;
    for (int w = 1; w < forms.size(); w++) {
      int order =
          Integer.compare(
              productivity.getOrDefault(forms.get(w), 0),
              productivity.getOrDefault(forms.get(host), 0));
      if (order < 0 || (order == 0 && written(key, forms.get(w)) > written(key, forms.get(host)))) {
        host = w;
      }
    }
    return host;
  }

  private static int written(String key, String form) {
    int length = 0;
    // Bounded, as the search is quadratic and a token from a file may be huge.
    while (length < Math.min(form.length(), 100) && key.contains(form.substring(0, length + 1))) {
      length++;
    }
    return length;
  }

  public int readings() {
    return tags.length;
  }

  public boolean isFromUser(int reading) {
    return fromUser.get(reading);
  }
}
