package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Chooses among a host's {@link LemmaOptions}, by a log-linear model. A lexicon's lemma is often of
 * another word than the one meant, such as the country for its adjective, and a rule's lemma is
 * often no word at all, so neither can be taken on trust.
 */
final class LemmaRanker {
  private static final int SLOTS = 1 << 16;
  private static final float UNIT = 1f / 64;

  private static final int FOLDS = 5;
  private static final int EPOCHS = 4;
  private static final float RATE = 0.15f;

  /** New words behave like the treebank's rarer ones. */
  private static final int MAX_COUNT = 30;

  /** The features of each option, and the place of the right one. */
  private record Lesson(List<int[]> options, int right) {}

  private final float[] weights;

  private LemmaRanker(float[] weights) {
    this.weights = weights;
  }

  /** Learns from each host of the treebank, as it looks to tables that were made without it. */
  static LemmaRanker learn(
      Alphabet alphabet,
      HostDictionary dictionary,
      Paradigms paradigms,
      Lexicon lexicon,
      LabelledHosts labelled,
      Slips slips) {
    List<HostCandidate.Kind> kinds = new ArrayList<>();
    for (HostTemplate template : dictionary.templates()) {
      kinds.add(HostCandidate.Kind.of(kinds.size(), template, paradigms, new float[0], true));
    }
    List<Lesson> lessons = new ArrayList<>();
    for (int fold = 0; fold < FOLDS; fold++) {
      int held = fold;
      Predicate<String> isHeld = text -> Math.floorMod(Hashing.of(text), FOLDS) == held;
      HostDictionary rest = dictionary.keeping(isHeld.negate());
      Paradigms known = new Paradigms(paradigms.inherentNames(), rest);
      LemmaOptions.Sources sources =
          new LemmaOptions.Sources(
              alphabet, Lemmatizer.learn(alphabet, known, rest), known, lexicon, labelled, slips);
      dictionary
          .keeping(isHeld)
          .forEach(
              (lower, entry) -> {
                if (entry.count() <= MAX_COUNT) {
                  String text = Guesser.usualCase(lower, entry);
                  addLesson(
                      new LemmaOptions(sources, text, lexicon.lookup(text)),
                      kinds.get(entry.template()),
                      entry.lemma(),
                      lessons);
                }
              });
    }
    return fit(lessons);
  }

  private static void addLesson(
      LemmaOptions host, HostCandidate.Kind kind, String right, List<Lesson> lessons) {
    List<LemmaOptions.Option> options = host.of(kind);
    int place = options.stream().map(option -> option.lemma).toList().indexOf(right);
    if (options.size() > 1 && place >= 0) {
      lessons.add(
          new Lesson(options.stream().map(own -> host.describe(own, kind)).toList(), place));
    }
  }

  /** Follows the gradient of the likelihood, with AdaGrad's steps. */
  private static LemmaRanker fit(List<Lesson> lessons) {
    LemmaRanker ranker = new LemmaRanker(new float[SLOTS]);
    float[] squares = new float[SLOTS];
    Random random = new Random(0);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(lessons, random);
      for (Lesson lesson : lessons) {
        double[] scores = lesson.options.stream().mapToDouble(ranker::score).toArray();
        double best = Arrays.stream(scores).max().orElseThrow();
        Arrays.setAll(scores, i -> StrictMath.exp(scores[i] - best));
        double total = Arrays.stream(scores).sum();
        for (int i = 0; i < scores.length; i++) {
          float slope = (float) ((i == lesson.right ? 1 : 0) - scores[i] / total);
          for (int feature : lesson.options.get(i)) {
            int slot = feature & (SLOTS - 1);
            squares[slot] += slope * slope;
            ranker.weights[slot] += RATE * slope / (float) Math.sqrt(squares[slot] + 0.1f);
          }
        }
      }
    }
    for (int slot = 0; slot < SLOTS; slot++) {
      ranker.weights[slot] = Math.round(ranker.weights[slot] / UNIT) * UNIT;
    }
    return ranker;
  }

  private float score(int[] features) {
    float score = 0;
    for (int feature : features) {
      score += weights[feature & (SLOTS - 1)];
    }
    return score;
  }

  /** Returns the best lemma, or null if a word of this kind can have none of them. */
  @Nullable String choose(LemmaOptions host, HostCandidate.Kind kind) {
    List<LemmaOptions.Option> options = host.of(kind);
    String best = null;
    float bestScore = Float.NEGATIVE_INFINITY;
    for (LemmaOptions.Option option : options) {
      float score = options.size() == 1 ? 0 : score(host.describe(option, kind));
      if (score > bestScore) {
        best = option.lemma;
        bestScore = score;
      }
    }
    return best;
  }

  void write(SectionWriter out) {
    out.writeRounded(weights, UNIT);
  }

  static LemmaRanker read(SectionReader in) {
    return new LemmaRanker(in.readRounded(SLOTS, UNIT));
  }
}
