package org.sarig.internal.earlier.hmm;

import java.util.List;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.earlier.trellis.Keys;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.transition.disambiguation.Choices;
import org.sarig.internal.transition.disambiguation.Disambiguator;

/**
 * The unigram baseline: the reading that the token had most often in training, or else the
 * analyzer's first.
 */
final class MostLikelyReading implements Disambiguator {
  private final BackoffCounts counts;

  MostLikelyReading(BackoffCounts counts) {
    this.counts = counts;
  }

  static MostLikelyReading learn(List<Example> examples) {
    BackoffCounts counts = new BackoffCounts();
    for (Example example : examples) {
      for (int token = 0; token < example.lattices().size(); token++) {
        long reading = Tags.taggedForms(example.gold().tokens().get(token).morphemes());
        counts.add(Keys.of(example.lattices().get(token).key()), reading, 1);
      }
    }
    return new MostLikelyReading(counts);
  }

  @Override
  public Choices choose(List<Readings> sentence) {
    return new Choices(sentence.stream().mapToInt(this::likeliest).toArray(), null);
  }

  private int likeliest(Readings token) {
    int best = 0;
    int bestCount = 0;
    for (int i = 0; i < token.all().size(); i++) {
      int count = counts.count(Keys.of(token.key()), Tags.taggedForms(token.all().get(i).words()));
      if (count > bestCount) {
        bestCount = count;
        best = i;
      }
    }
    return best;
  }

  @Override
  public void write(SectionWriter out) {
    out.writeEnum(Baseline.MOST_LIKELY);
    counts.write(out);
  }
}
