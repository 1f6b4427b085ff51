package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.List;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * How many words without a stop among them may still be one sentence. The more punctuation a run
 * has, the longer it may be, so that ordinary text is left alone.
 *
 * @param bare for a run that has no punctuation
 * @param partly for one that has some inside it or at its end, but not both
 * @param fully for one that has both
 */
record RunLimits(int bare, int partly, int fully) {
  private static final RunLimits USUAL = new RunLimits(30, 60, 150);

  /** Raises the usual limits to the treebank's longest sentences that end in a stop. */
  static RunLimits learn(List<List<String>> sentences) {
    int partly = USUAL.partly;
    int fully = USUAL.fully;
    for (List<String> keys : sentences) {
      if (!keys.isEmpty() && hasStop(keys.get(keys.size() - 1))) {
        fully = Math.max(fully, keys.size());
        partly = isDivided(keys) ? partly : Math.max(partly, keys.size());
      }
    }
    return new RunLimits(USUAL.bare, partly, fully);
  }

  static RunLimits read(SectionReader in) {
    return new RunLimits(in.readCount(), in.readCount(), in.readCount());
  }

  void write(SectionWriter out) {
    out.writeCount(bare);
    out.writeCount(partly);
    out.writeCount(fully);
  }

  boolean areExceededBy(List<String> keys) {
    if (keys.size() <= bare) {
      return false;
    }
    String last = keys.get(keys.size() - 1);
    boolean finished = hasStop(last) || endsClause(last);
    boolean divided = isDivided(keys);
    return keys.size() > (finished && divided ? fully : finished || divided ? partly : bare);
  }

  /** A period inside a word, a number or an address is none. */
  static boolean hasStop(String key) {
    if (LANGUAGE.isLetter(key.charAt(key.length() - 1))) {
      return false;
    }
    for (int i = key.length() - 1; i >= 0; i--) {
      if (SentenceEnds.isStop(key.charAt(i))
          && !(isAsciiWordPart(key, i - 1) && isAsciiWordPart(key, i + 1))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAsciiWordPart(String key, int index) {
    return index >= 0
        && index < key.length()
        && key.charAt(index) < 0x80
        && Characters.isWordPart(key.charAt(index));
  }

  private static boolean isDivided(List<String> keys) {
    return keys.subList(0, keys.size() - 1).stream().anyMatch(RunLimits::endsClause);
  }

  private static boolean endsClause(String key) {
    return ",;:،)".indexOf(key.charAt(key.length() - 1)) >= 0;
  }
}
