package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Which of the treebank's templates a lexicon's tag stands for, counted on the words that both
 * know. A word with several lexicon analyses is credited to those with the treebank's lemma, and
 * among them by expectation maximization. An outcome is twice a template's number, plus 1 if the
 * lemma is the lexicon's.
 */
final class LexiconMapping {
  private static final int ROUNDS = 3;
  private static final int MAX_COUNT = 60;

  private final Alphabet alphabet;
  private final BackoffTable table;

  LexiconMapping(Alphabet alphabet, BackoffTable table) {
    this.alphabet = alphabet;
    this.table = table;
  }

  private record Observation(String text, int outcome, List<Lexicon.Entry> causes) {}

  private record Link(String tag, int outcome) {}

  static LexiconMapping learn(Alphabet alphabet, HostDictionary dictionary, Lexicon lexicon) {
    List<Observation> observations = new ArrayList<>();
    dictionary.forEach(
        (text, entry) -> {
          if (entry.count() <= MAX_COUNT) {
            List<Lexicon.Entry> all = lexicon.lookup(Guesser.usualCase(text, entry));
            List<Lexicon.Entry> same =
                all.stream().filter(known -> known.lemma().equals(entry.lemma())).toList();
            int outcome = 2 * entry.template() + (same.isEmpty() ? 0 : 1);
            observations.add(new Observation(text, outcome, same.isEmpty() ? all : same));
          }
        });
    Map<Link, Float> shares = Map.of();
    for (int round = 0; round < ROUNDS; round++) {
      shares = reestimate(observations, shares);
    }
    BackoffTable.Builder builder = new BackoffTable.Builder();
    for (Observation seen : observations) {
      float[] credit = credit(seen, shares);
      for (int c = 0; c < credit.length; c++) {
        if (credit[c] > 0.05f) {
          builder.add(chain(alphabet, seen.text, seen.causes.get(c)), seen.outcome, credit[c]);
        }
      }
    }
    return new LexiconMapping(alphabet, builder.build());
  }

  private static Map<Link, Float> reestimate(List<Observation> observations, Map<Link, Float> old) {
    Map<Link, Float> counts = new HashMap<>();
    Map<String, Float> totals = new HashMap<>();
    for (Observation seen : observations) {
      float[] credit = credit(seen, old);
      for (int c = 0; c < credit.length; c++) {
        String tag = seen.causes.get(c).tag();
        counts.merge(new Link(tag, seen.outcome), credit[c], Float::sum);
        totals.merge(tag, credit[c], Float::sum);
      }
    }
    counts.replaceAll((link, count) -> count / (totals.getOrDefault(link.tag, 0f) + 2));
    return counts;
  }

  private static float[] credit(Observation seen, Map<Link, Float> shares) {
    float[] credit = new float[seen.causes.size()];
    float total = 0;
    for (int c = 0; c < credit.length; c++) {
      credit[c] = shares.getOrDefault(new Link(seen.causes.get(c).tag(), seen.outcome), 1f) + 1e-6f;
      total += credit[c];
    }
    for (int c = 0; c < credit.length; c++) {
      credit[c] /= total;
    }
    return credit;
  }

  private static int[] chain(Alphabet alphabet, String text, Lexicon.Entry entry) {
    int tag = Hashing.combine(0, Hashing.of(entry.tag()));
    return new int[] {
      Hashing.combine(tag, alphabet.pattern(entry.lemma()), alphabet.pattern(text)),
      Hashing.combine(tag, Hashing.first(entry.lemma(), 1), Hashing.last(text, 1)),
      Hashing.combine(tag, Hashing.last(text, 1)),
      tag
    };
  }

  /** Returns the likeliest outcomes for one of the lexicon's analyses of a word. */
  Votes outcomes(String text, Lexicon.Entry entry, int limit) {
    Votes votes = new Votes();
    table.vote(chain(alphabet, text, entry), 1, votes);
    return votes.top(limit);
  }

  void write(SectionWriter out) {
    table.write(out);
  }
}
