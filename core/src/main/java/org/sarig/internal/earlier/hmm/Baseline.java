package org.sarig.internal.earlier.hmm;

import java.util.List;
import java.util.Locale;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.transition.disambiguation.Disambiguator;

/** The baselines of Smith, Smith and Tromble 2005. */
public enum Baseline {
  CHANNEL_ONLY,
  MOST_LIKELY,
  BIGRAM,
  TRIGRAM;

  public Disambiguator learn(List<Example> examples, Channel channel, Tuning tuning) {
    return switch (this) {
      case CHANNEL_ONLY -> new RandomReading(channel);
      case MOST_LIKELY -> MostLikelyReading.learn(examples);
      case BIGRAM -> Hmm.learn(examples, 1, channel, tuning);
      case TRIGRAM -> Hmm.learn(examples, 2, channel, tuning);
    };
  }

  public static Disambiguator read(SectionReader in) {
    return switch (in.readEnum(Baseline.class)) {
      case CHANNEL_ONLY -> new RandomReading(Channel.read(in));
      case MOST_LIKELY -> new MostLikelyReading(BackoffCounts.read(in));
      case BIGRAM -> Hmm.read(1, in);
      case TRIGRAM -> Hmm.read(2, in);
    };
  }

  /** Returns the name that users give it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
