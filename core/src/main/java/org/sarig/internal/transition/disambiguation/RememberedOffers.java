package org.sarig.internal.transition.disambiguation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.scoring.linear.WordCode;
import org.sarig.internal.transition.TransitionSystem.Candidates;
import org.sarig.internal.transition.disambiguation.MorphFeatures.Past;

/**
 * What recent configurations were offered. Where paths do not merge, most of a beam's differ only
 * in what the templates do not see, and so get the same transitions with the same scores.
 */
final class RememberedOffers {
  private static final int MOST = 512;

  /** A node, and as much of the way there as the templates see. */
  private record View(
      int token,
      int reading,
      int depth,
      WordCode last,
      WordCode secondLast,
      WordCode thirdLast,
      WordCode lastOpenClass,
      int lastReading,
      int secondLastReading) {}

  private static final class Offers implements Candidates {
    int[] transitions = new int[4];
    float[] scores = new float[4];
    int size;

    @Override
    public void add(int transition, float score) {
      if (size == scores.length) {
        transitions = Arrays.copyOf(transitions, 4 * size);
        scores = Arrays.copyOf(scores, 4 * size);
      }
      transitions[size] = transition;
      scores[size++] = score;
    }
  }

  private final Set<Past> seen;
  private final BiConsumer<MorphConfiguration, Candidates> source;
  private final Map<View, Offers> known = new HashMap<>();

  RememberedOffers(Set<Past> seen, BiConsumer<MorphConfiguration, Candidates> source) {
    this.seen = seen;
    this.source = source;
  }

  void offer(MorphConfiguration c, Candidates candidates) {
    View view = view(c);
    Offers offers = known.get(view);
    if (offers == null) {
      offers = new Offers();
      source.accept(c, offers);
      if (known.size() == MOST) {
        known.clear();
      }
      known.put(view, offers);
    }
    for (int i = 0; i < offers.size; i++) {
      candidates.add(offers.transitions[i], offers.scores[i]);
    }
  }

  private View view(MorphConfiguration c) {
    return new View(
        c.token,
        c.reading,
        c.depth,
        ifSeen(Past.LAST, c.last),
        ifSeen(Past.SECOND_LAST, c.secondLast),
        ifSeen(Past.THIRD_LAST, c.thirdLast),
        ifSeen(Past.LAST_OPEN_CLASS, c.lastOpenClass),
        ifSeen(Past.LAST_READING, c.chosen),
        ifSeen(Past.SECOND_LAST_READING, c.chosen == null ? null : c.chosen.previous()));
  }

  private WordCode ifSeen(Past part, WordCode word) {
    return seen.contains(part) ? word : WordCode.NONE;
  }

  private int ifSeen(Past part, MorphConfiguration.@Nullable Chosen chosen) {
    return seen.contains(part) && chosen != null ? chosen.reading() : 0;
  }
}
