package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Says where a sentence ends within a block.
 *
 * @param openWords frequent words that end no sentence of the treebank, such as prepositions
 * @param finalEndings last letters that end a sentence without a stop, as Korean verb endings do
 */
record SentenceEnds(Set<String> openWords, Set<String> finalEndings) {
  private static final String STOPS = ".?!؟۔।。？！";
  private static final String CLOSERS = "\"')]}」』";
  private static final Pattern FOOTNOTES = Pattern.compile("(?:\\[\\d{1,3}]){1,9}");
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

  /**
   * Says whether a sentence ends with the chunk in which this stop stands.
   *
   * @param stop a token that starts with a stop
   * @param rest what follows it in its chunk
   * @param enclosed whether a quote or a bracket was open before the stop
   */
  static boolean endsAfter(String stop, String rest, String following, boolean enclosed) {
    int closers = 0;
    while (closers < rest.length() && CLOSERS.indexOf(rest.charAt(closers)) >= 0) {
      closers++;
    }
    boolean onlyTrimmings =
        closers == rest.length()
            || WholeTokens.isPictograph(rest.codePointAt(closers))
            || FOOTNOTES.matcher(rest.substring(closers)).matches();
    if (!onlyTrimmings || !canStart(following)) {
      return false;
    }
    if (stop.equals(".") || Character.isUpperCase(following.codePointAt(0))) {
      return true;
    }
    // A question in quotes or brackets is mostly followed by who asked it, or by the main clause.
    return closers == 0 && !(enclosed && stop.charAt(0) == '.');
  }

  /** Emoji and stray punctuation after a stop still belong to the sentence before them. */
  static boolean canStart(String key) {
    int first = key.codePointAt(0);
    boolean trails = ",;:)]}،".indexOf(first) >= 0 || (key.length() <= 3 && isStop(key.charAt(0)));
    return !trails && !isSmallWord(key) && !WholeTokens.isPictograph(first);
  }

  /** A name such as iPhone, or an address, may start a sentence. */
  private static boolean isSmallWord(String key) {
    return MarkSite.startsSmall(key)
        && key.chars().noneMatch(c -> Character.isUpperCase(c) || c == '/' || c == '@');
  }

  private static String ending(String key) {
    return key.substring(Math.max(key.length() - ENDING_LENGTH, 0));
  }
}
