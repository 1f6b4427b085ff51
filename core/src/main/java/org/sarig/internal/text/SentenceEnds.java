package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * What a treebank shows about the words that end its sentences, and the signs that do.
 *
 * @param openWords frequent words that end no sentence of the treebank, such as prepositions
 * @param finalEndings last letters that end a sentence without a stop, as Korean verb endings do
 */
record SentenceEnds(Set<String> openWords, Set<String> finalEndings) {
  private static final String STOPS = ".?!؟۔।。？！";
  private static final String CLOSERS = "\"')]}」』";
  private static final int ENDING_LENGTH = 2;
  private static final int MIN_OPEN_WORD_COUNT = 30;
  private static final int MIN_ENDING_COUNT = 3;

  static SentenceEnds learn(List<TokenizedText> sentences) {
    Map<String, Integer> counts = new HashMap<>();
    Set<String> closing = new HashSet<>();
    Map<String, int[]> endings = new HashMap<>();
    for (TokenizedText sentence : sentences) {
      List<String> keys =
          sentence.tokens().stream().map(span -> Spelling.key(span.of(sentence.text()))).toList();
      for (int i = 0; i < keys.size(); i++) {
        String key = keys.get(i);
        boolean last = i == keys.size() - 1;
        if (key.isEmpty() || !Character.isLetter(key.charAt(0))) {
          continue;
        }
        counts.merge(key, 1, Integer::sum);
        if (last || (keys.get(i + 1).length() == 1 && endsInStop(keys.get(i + 1)))) {
          closing.add(key);
        }
        if (last || sentence.tokens().get(i).end() < sentence.tokens().get(i + 1).begin()) {
          endings.computeIfAbsent(ending(key), ending -> new int[2])[last ? 1 : 0]++;
        }
      }
    }
    counts.keySet().removeAll(closing);
    counts.values().removeIf(count -> count < MIN_OPEN_WORD_COUNT);
    endings.values().removeIf(seen -> seen[1] < MIN_ENDING_COUNT || seen[1] < 2 * seen[0]);
    return new SentenceEnds(new HashSet<>(counts.keySet()), new HashSet<>(endings.keySet()));
  }

  void write(SectionWriter out) {
    out.writeList(new TreeSet<>(openWords), out::writeString);
    out.writeList(new TreeSet<>(finalEndings), out::writeString);
  }

  static SentenceEnds read(SectionReader in) {
    return new SentenceEnds(
        new HashSet<>(in.readList(in::readString)), new HashSet<>(in.readList(in::readString)));
  }

  /** Says whether a chunk ends in a stop, perhaps inside quotes or brackets. */
  static boolean endsInStop(String key) {
    int last = key.length() - 1;
    while (last > 0 && CLOSERS.indexOf(key.charAt(last)) >= 0) {
      last--;
    }
    return isStop(key.charAt(last));
  }

  static boolean isStop(char c) {
    return !LANGUAGE.isLetter(c) && STOPS.indexOf(c) >= 0;
  }

  /** Says whether the words on both sides of a line end rule out the end of a sentence. */
  boolean mustGoOn(String before, String after) {
    char last = before.charAt(before.length() - 1);
    return last == ','
        || (last == '-' && before.length() > 1)
        || (openWords.contains(before) && !Character.isUpperCase(after.charAt(0)))
        || (MarkSite.startsSmall(before) && MarkSite.startsSmall(after));
  }

  /** Says whether a chunk without a stop ends its sentence. */
  boolean isFinalWord(String key) {
    return !finalEndings.isEmpty() && finalEndings.contains(ending(key));
  }

  /** Counts the closing quotes and brackets at the start of a text. */
  static int closers(String text) {
    int count = 0;
    while (count < text.length() && CLOSERS.indexOf(text.charAt(count)) >= 0) {
      count++;
    }
    return count;
  }

  /** Says whether a chunk starts with punctuation that belongs to the words before it. */
  static boolean trails(String key) {
    return ",;:)]}،".indexOf(key.codePointAt(0)) >= 0
        || (key.length() <= 3 && isStop(key.charAt(0)));
  }

  /** Gives a chunk's key without the punctuation around it. */
  static String bare(String key) {
    int begin = 0;
    int end = key.length();
    while (begin < end && !Characters.isWordPart(key.charAt(begin))) {
      begin++;
    }
    while (begin < end && !Characters.isWordPart(key.charAt(end - 1))) {
      end--;
    }
    return key.substring(begin, end);
  }

  /** A name such as iPhone, or an address, may start a sentence. */
  static boolean isSmallWord(String key) {
    return MarkSite.startsSmall(key)
        && key.chars().noneMatch(c -> Character.isUpperCase(c) || c == '/' || c == '@');
  }

  private static String ending(String key) {
    return key.substring(Math.max(key.length() - ENDING_LENGTH, 0));
  }
}
