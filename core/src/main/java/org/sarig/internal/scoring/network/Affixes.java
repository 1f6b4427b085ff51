package org.sarig.internal.scoring.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sarig.internal.io.modelfile.SectionReader;

/**
 * The prefixes or the suffixes that a network knows. Each is the words on one side of a host, and
 * the letters that a token must have there. The first is the empty one.
 */
final class Affixes {
  private final boolean beforeHost;
  private final List<String> letters = new ArrayList<>();
  private final Map<List<String>, Integer> ids = new HashMap<>();

  Affixes(SectionReader in, boolean beforeHost) {
    this.beforeHost = beforeHost;
    for (int left = in.readSize(); left > 0; left--) {
      ids.put(in.readList(in::readString), letters.size());
      letters.add(in.readString());
    }
    if (letters.isEmpty() || !letters.get(0).isEmpty()) {
      throw in.damaged("the empty affix is missing");
    }
  }

  /** Returns how many there are, which is also the number of any unknown one. */
  int size() {
    return letters.size();
  }

  String letters(int id) {
    return letters.get(id);
  }

  int id(String token, List<String> forms) {
    Integer id = ids.get(forms);
    return id != null && fits(id, token) ? id : size();
  }

  int[] fitting(String token) {
    return IntStream.range(0, size()).filter(id -> fits(id, token)).toArray();
  }

  private boolean fits(int id, String token) {
    String own = letters.get(id);
    return id == 0
        || (token.length() > own.length()
            && (beforeHost ? token.startsWith(own) : token.endsWith(own)));
  }
}
