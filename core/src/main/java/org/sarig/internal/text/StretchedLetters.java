package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sarig.internal.text.language.WordClass;

/**
 * Shortens the letters that a writer repeated for emphasis. A run may stand for one letter or for
 * two, so each way is tried and the most familiar word wins. A known word is left as it is.
 */
final class StretchedLetters {
  private static final int LONGEST_KEY = 100;

  private static final int LONGEST_IN_WORD = 3;

  /** Only this many runs are tried both ways. */
  private static final int MAX_OPEN = 4;

  /** Laughter and hushing are one letter throughout, and usually this long. */
  private static final int SOUND = 3;

  private StretchedLetters() {}

  static Spelling shorten(Spelling spelling, ToDoubleFunction<String> familiarity) {
    String key = spelling.key();
    List<Span> runs = key.length() > LONGEST_KEY ? List.of() : runs(key);
    boolean mayBeWord = runs.stream().allMatch(run -> run.end() - run.begin() <= LONGEST_IN_WORD);
    if (runs.isEmpty() || (mayBeWord && familiarity.applyAsDouble(key) > 0)) {
      return spelling;
    }
    Span first = runs.get(0);
    int length = first.end() - first.begin();
    if (length == key.length()) {
      return length > SOUND ? spelling.replacing(key.substring(0, SOUND)) : spelling;
    }
    // An unknown word with one letter to spare is more likely a name.
    Spelling best = length == 2 ? spelling : keeping(spelling, runs, 0);
    double most = 0;
    for (int doubled = 0; doubled < 1 << Math.min(runs.size(), MAX_OPEN); doubled++) {
      Spelling candidate = keeping(spelling, runs, doubled);
      double familiar = familiarity.applyAsDouble(candidate.key());
      if (familiar > most) {
        best = candidate;
        most = familiar;
      }
    }
    return best;
  }

  private static List<Span> runs(String key) {
    List<Span> runs = new ArrayList<>(0);
    for (int begin = 0, end; begin < key.length(); begin = end) {
      char letter = LANGUAGE.finalForm(key.charAt(begin));
      end = begin + 1;
      while (end < key.length() && LANGUAGE.finalForm(key.charAt(end)) == letter) {
        end++;
      }
      if (end - begin > 1 && LANGUAGE.isLetter(letter) && isStretched(key, begin, end)) {
        runs.add(new Span(begin, end));
      }
    }
    return runs;
  }

  private static boolean isStretched(String key, int begin, int end) {
    if (end - begin == 2) {
      return end == key.length() && LANGUAGE.is(WordClass.STRETCHED_END, key.substring(begin));
    }
    // A prefix before a word that starts with its letter twice makes three in a row.
    return end - begin > 3
        || end == key.length()
        || !LANGUAGE.is(WordClass.PREFIX, key.substring(0, begin + 1));
  }

  /** Keeps one letter of each run, or two where its bit is set. */
  private static Spelling keeping(Spelling spelling, List<Span> runs, int doubled) {
    String key = spelling.key();
    SpellingBuilder shorter = new SpellingBuilder(spelling.typedOffset(key.length()));
    int at = 0;
    for (int r = 0; r < runs.size(); r++) {
      Span run = runs.get(r);
      int last = run.begin() + (r < MAX_OPEN ? doubled >> r & 1 : 0);
      for (; at < last; at++) {
        shorter.append(key.charAt(at), spelling.typedOffset(at));
      }
      // The run's last letter has the form that its place in the word calls for.
      shorter.append(key.charAt(run.end() - 1), spelling.typedOffset(last));
      at = run.end();
    }
    for (; at < key.length(); at++) {
      shorter.append(key.charAt(at), spelling.typedOffset(at));
    }
    return shorter.build();
  }
}
