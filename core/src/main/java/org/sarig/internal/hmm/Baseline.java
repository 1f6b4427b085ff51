package org.sarig.internal.hmm;

import java.util.List;
import java.util.Locale;
import org.sarig.internal.analyzer.Example;
import org.sarig.internal.disambiguation.Disambiguator;
import org.sarig.internal.modelfile.SectionReader;

/** The baselines of Smith, Smith and Tromble 2005. */
public enum Baseline {
  CHANNEL_ONLY,
  MOST_LIKELY,
  BIGRAM,
  TRIGRAM;

  public Disambiguator learn(List<Example> examples, Channel channel) {
    return switch (this) {
      case CHANNEL_ONLY -> new RandomReading(channel);
      case MOST_LIKELY -> MostLikelyReading.learn(examples);
      case BIGRAM -> Hmm.learn(examples, 1, channel);
      case TRIGRAM -> Hmm.learn(examples, 2, channel);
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
