package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.base.Numbering;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Which of the treebank's templates a lexicon's tag stands for, counted on the words that both
 * know. A word with several lexicon analyses is credited to those with the treebank's lemma, and
 * among them by expectation maximization. An outcome is twice a template's number, plus 1 if the
 * lemma is the lexicon's. Tags that the treebank lacks get theirs from {@link TagAnalogies}.
 */
final class LexiconMapping {
  private static final int ROUNDS = 3;
  private static final int MAX_COUNT = 60;
  private static final float ANALOGY_COUNT = 2;
  private static final float MIN_ANALOGY_SHARE = 0.04f;

  private final Alphabet alphabet;
  private final BackoffTable table;

  LexiconMapping(Alphabet alphabet, BackoffTable table) {
    this.alphabet = alphabet;
    this.table = table;
  }

  private record Observation(String text, int outcome, List<Lexicon.Entry> causes) {
    boolean hasLexiconsLemma() {
      return outcome % 2 == 1;
    }
  }

  private record Link(String tag, int outcome) {}

  /** Learns the mapping. {@code templates} starts as the dictionary's, and gains those it needs. */
  static LexiconMapping learn(
      Alphabet alphabet,
      HostDictionary dictionary,
      Lexicon lexicon,
      Numbering<HostTemplate> templates) {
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
    TagMeanings meanings =
        new TagMeanings(
            observations.stream()
                .filter(Observation::hasLexiconsLemma)
                .map(
                    seen ->
                        new TagMeanings.Sighting(
                            templates.items().get(seen.outcome / 2),
                            seen.causes.stream().map(Lexicon.Entry::tag).toList()))
                .toList());
    observations.replaceAll(
        seen ->
            new Observation(
                seen.text,
                seen.outcome,
                seen.causes.stream()
                    .filter(
                        cause ->
                            !meanings.rulesOut(
                                cause.tag(), templates.items().get(seen.outcome / 2)))
                    .toList()));
    Map<Link, Float> shares = Map.of();
    for (int round = 0; round < ROUNDS; round++) {
      shares = reestimate(observations, shares);
    }
    BackoffTable.Builder builder = new BackoffTable.Builder();
    Map<String, Map<HostTemplate, Float>> byTag = new LinkedHashMap<>();
    for (Observation seen : observations) {
      float[] credit = credit(seen, shares);
      for (int c = 0; c < credit.length; c++) {
        if (credit[c] > 0.05f) {
          builder.add(chain(alphabet, seen.text, seen.causes.get(c)), seen.outcome, credit[c]);
          if (seen.hasLexiconsLemma()) {
            byTag
                .computeIfAbsent(seen.causes.get(c).tag(), unused -> new LinkedHashMap<>())
                .merge(templates.items().get(seen.outcome / 2), credit[c], Float::sum);
          }
        }
      }
    }
    addAnalogies(builder, new TagAnalogies(byTag, meanings, dictionary), lexicon.tags(), templates);
    return new LexiconMapping(alphabet, builder.build());
  }

  /** What analogy says of a tag counts as a few words, so it fades where the treebank has many. */
  private static void addAnalogies(
      BackoffTable.Builder builder,
      TagAnalogies analogies,
      List<String> tags,
      Numbering<HostTemplate> templates) {
    for (String tag : tags) {
      analogies
          .templates(tag)
          .forEach(
              (template, share) -> {
                if (share >= MIN_ANALOGY_SHARE) {
                  int[] contexts =
                      template.ending().isEmpty()
                          ? new int[] {context(tag)}
                          : new int[] {context(tag, template.ending()), context(tag)};
                  builder.add(contexts, 2 * templates.id(template) + 1, ANALOGY_COUNT * share);
                }
              });
    }
  }

  private static int context(String tag) {
    return Hashing.combine(0, Hashing.of(tag));
  }

  private static int context(String tag, String text) {
    return Hashing.combine(context(tag), Hashing.last(text, 1));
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
    int tag = context(entry.tag());
    return new int[] {
      Hashing.combine(tag, alphabet.pattern(entry.lemma()), alphabet.pattern(text)),
      Hashing.combine(tag, Hashing.first(entry.lemma(), 1), Hashing.last(text, 1)),
      context(entry.tag(), text),
      tag
    };
  }

  /** Returns the likeliest outcomes for one of the lexicon's analyses of a word. */
  Votes outcomes(String text, Lexicon.Entry entry, int limit) {
    Votes votes = new Votes();
    table.vote(chain(alphabet, text, entry), 1, votes);
    return votes.top(limit);
  }

  /** Returns the outcomes of a tag, whatever the word. */
  Votes outcomes(String tag) {
    Votes votes = new Votes();
    table.vote(new int[] {context(tag)}, 1, votes);
    return votes;
  }

  void write(SectionWriter out) {
    table.write(out);
  }
}
