package org.sarig.internal.earlier.hmm;

import java.util.List;
import java.util.Random;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.transition.disambiguation.Choices;
import org.sarig.internal.transition.disambiguation.Disambiguator;

/**
 * The "channel only" baseline, a measure of ambiguity: it draws each token's reading from the
 * channel. The sentence seeds the draws, so that the same input gives the same output.
 */
final class RandomReading implements Disambiguator {
  private final Channel channel;

  RandomReading(Channel channel) {
    this.channel = channel;
  }

  @Override
  public Choices choose(List<Readings> sentence) {
    Random random = new Random(sentence.stream().map(Readings::key).toList().hashCode());
    return new Choices(sentence.stream().mapToInt(token -> draw(token, random)).toArray(), null);
  }

  /** The largest of scores plus Gumbel noise is a draw in proportion to their exponents. */
  private int draw(Readings token, Random random) {
    int best = 0;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < token.all().size(); i++) {
      double noise = -Math.log(-Math.log(random.nextDouble()));
      double score = channel.score(token.key(), token.all().get(i)) + noise;
      if (score > bestScore) {
        bestScore = score;
        best = i;
      }
    }
    return best;
  }

  @Override
  public void write(SectionWriter out) {
    out.writeEnum(Baseline.CHANNEL_ONLY);
    channel.write(out);
  }
}
