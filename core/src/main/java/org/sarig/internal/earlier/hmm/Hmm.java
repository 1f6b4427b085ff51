package org.sarig.internal.earlier.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.earlier.trellis.BestPaths;
import org.sarig.internal.earlier.trellis.BestPaths.Path;
import org.sarig.internal.earlier.trellis.Keys;
import org.sarig.internal.earlier.trellis.Marginals;
import org.sarig.internal.earlier.trellis.Pruning;
import org.sarig.internal.earlier.trellis.Trellis;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.transition.disambiguation.Choices;
import org.sarig.internal.transition.disambiguation.Disambiguator;

/**
 * A hidden Markov model over the words of a lattice: each full tag depends on the one or two before
 * it, and each word on its tag. It knows no lemmas, so of readings that differ only in them it
 * takes the analyzer's first. The trigram model looks only at readings that the bigram model finds
 * plausible, as its work is cubic in their number.
 */
public final class Hmm implements Disambiguator {
  private static final long BOUNDARY = Keys.of("\tboundary");
  private static final double UNSEEN_TAG = 1e-3;

  /** A reading, by its index in the token, with its tags and all that does not need context. */
  private static final class Candidate {
    final int index;
    final long[] tags;
    final double score;

    Candidate(int index, long[] tags, double score) {
      this.index = index;
      this.tags = tags;
      this.score = score;
    }
  }

  private static final Candidate OUTSIDE = new Candidate(0, new long[] {BOUNDARY}, 0);

  private final int order;
  private final BackoffCounts transitions;
  private final WordModel emissions;
  private final Channel channel;
  private final Pruning byWords;
  private final Pruning byBigrams;

  private Hmm(
      int order, BackoffCounts transitions, WordModel emissions, Channel channel, Tuning tuning) {
    this.order = order;
    this.transitions = transitions;
    this.emissions = emissions;
    this.channel = channel;
    byWords = new Pruning(Double.POSITIVE_INFINITY, 1, tuning.count(Setting.HMM_READINGS));
    byBigrams =
        new Pruning(
            tuning.exact(Setting.HMM_BIGRAM_MASS), 2, tuning.count(Setting.HMM_TRIGRAM_READINGS));
  }

  /** Counts a model whose tags depend on the {@code order} before them, 1 or 2. */
  public static Hmm learn(List<Example> examples, int order, Channel channel, Tuning tuning) {
    Hmm hmm = new Hmm(order, new BackoffCounts(), new WordModel(), channel, tuning);
    for (Example example : examples) {
      List<Long> tags = new ArrayList<>(List.of(BOUNDARY, BOUNDARY));
      for (Word word : example.gold().words()) {
        tags.add(Tags.of(word.morpheme()));
        hmm.emissions.add(Tags.of(word.morpheme()), word.morpheme().form());
      }
      tags.add(BOUNDARY);
      for (int i = 2; i < tags.size(); i++) {
        long context = 0;
        for (int back = 0; back <= order; back++) {
          context = back == 0 ? 0 : Keys.join(context, tags.get(i - back));
          hmm.transitions.add(context, tags.get(i), 1);
        }
      }
    }
    return hmm;
  }

  @Override
  public Choices choose(List<Readings> sentence) {
    return new Choices(best(sentence, 1).get(0).readings(), null);
  }

  /**
   * Returns the likeliest analyses, which differ in forms or tags, with their log-probabilities.
   */
  public List<Path> best(List<Readings> sentence, int count) {
    Candidate[][] lattice = sentence.stream().map(this::candidates).toArray(Candidate[][]::new);
    if (order > 1) {
      Trellis bigrams = trellis(lattice, 1);
      double[][] posteriors = new Marginals(bigrams, scores(lattice, bigrams, 1)).byReading();
      for (int token = 0; token < lattice.length; token++) {
        lattice[token] = select(lattice[token], byBigrams.keep(posteriors[token]));
      }
    }
    Trellis trellis = trellis(lattice, order);
    List<Path> paths = new BestPaths(trellis, scores(lattice, trellis, order)).best(count);
    for (Path path : paths) {
      int[] readings = path.readings();
      Arrays.setAll(readings, token -> lattice[token][readings[token]].index);
    }
    return paths;
  }

  private Candidate[] candidates(Readings token) {
    List<Candidate> candidates = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (int index = 0; index < token.all().size(); index++) {
      Reading reading = token.all().get(index);
      if (seen.add(Tags.taggedForms(reading.words()))) {
        long[] tags = reading.words().stream().mapToLong(Tags::of).toArray();
        double score = channel.score(token.key(), reading);
        for (int i = 0; i < tags.length; i++) {
          score += emissions.logProbability(tags[i], reading.words().get(i).form());
        }
        candidates.add(new Candidate(index, tags, score));
      }
    }
    double[] scores = candidates.stream().mapToDouble(candidate -> candidate.score).toArray();
    return select(candidates.toArray(new Candidate[0]), byWords.keep(scores));
  }

  private static Candidate[] select(Candidate[] candidates, int[] kept) {
    return Arrays.stream(kept).mapToObj(i -> candidates[i]).toArray(Candidate[]::new);
  }

  private static Trellis trellis(Candidate[][] lattice, int reach) {
    return new Trellis(reach, Arrays.stream(lattice).mapToInt(all -> all.length).toArray());
  }

  private double[] scores(Candidate[][] lattice, Trellis trellis, int reach) {
    double[] scores = new double[trellis.cells()];
    Candidate[] window = new Candidate[Trellis.MAX_ORDER + 1];
    trellis.forEachCell(
        (cell, token, depth, earlier, previous, current) -> {
          window[0] = token == lattice.length ? OUTSIDE : lattice[token][current];
          window[1] = token < 1 ? OUTSIDE : lattice[token - 1][previous];
          window[2] = token < 2 ? OUTSIDE : lattice[token - 2][earlier];
          scores[cell] = depth == 0 ? window[0].score : 0;
          for (int word = 0; word < window[0].tags.length; word++) {
            if (Trellis.depthOf(word, reach, window[1].tags.length) == depth) {
              scores[cell] += Math.log(transition(window, word, reach));
            }
          }
        });
    return scores;
  }

  private double transition(Candidate[] window, int word, int reach) {
    long tag = window[0].tags[word];
    long context = 0;
    double probability = transitions.probability(context, tag, UNSEEN_TAG);
    for (int back = 1, token = 0, position = word - 1; back <= reach; back++, position--) {
      if (position < 0) {
        position = window[++token].tags.length - 1;
      }
      context = Keys.join(context, window[token].tags[position]);
      probability = transitions.probability(context, tag, probability);
    }
    return probability;
  }

  @Override
  public void write(SectionWriter out) {
    out.writeEnum(order == 1 ? Baseline.BIGRAM : Baseline.TRIGRAM);
    transitions.write(out);
    emissions.write(out);
    channel.write(out);
  }

  static Hmm read(int order, SectionReader in) {
    return new Hmm(
        order, BackoffCounts.read(in), WordModel.read(in), Channel.read(in), in.tuning());
  }
}
