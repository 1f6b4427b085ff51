package org.sarig.internal.transition.disambiguation;

import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.scoring.linear.FeatureSink;
import org.sarig.internal.scoring.linear.Templates;
import org.sarig.internal.scoring.linear.Weights;
import org.sarig.internal.scoring.linear.WordCode;
import org.sarig.internal.transition.TransitionSystem;

/**
 * The transition system for morphological disambiguation of More and Tsarfaty (2016), over one
 * sentence's lattice: morpheme-based or word-based, with ENDTOKEN, IDLE or neither.
 *
 * <p>A transition MD takes one arc from the current node, and its features see the arc
 * delexicalized. It is numbered by the best reading that goes through the arc. That reading's own
 * score comes with its first arc, and is corrected if a later arc turns off to another reading; so
 * the beam knows from a token's first word on what a path can be worth.
 */
public final class MorphSystem implements TransitionSystem<MorphConfiguration> {
  public static final int ENDTOKEN = Integer.MAX_VALUE;
  public static final int IDLE = Integer.MAX_VALUE - 1;

  private final MorphScheme scheme;
  private final Weights weights;
  private final SentenceLattice lattice;
  private final ReadingScores readingScores;
  private final MorphFeatures features = new MorphFeatures();
  private final Templates.Extractor arcFeatures;
  private final Templates.Extractor endFeatures;
  private final Templates.Extractor idleFeatures;
  private final @Nullable RememberedOffers remembered;
  private final int paddedLength;
  private int shownToken = -1;

  /** Makes the system; {@code trust} is the weight of the deficits in a pruned lattice. */
  public MorphSystem(MorphScheme scheme, Weights weights, SentenceLattice lattice, float trust) {
    this.scheme = scheme;
    this.weights = weights;
    this.lattice = lattice;
    readingScores = new ReadingScores(scheme, weights, lattice, trust);
    arcFeatures = scheme.transition.extractor();
    endFeatures = scheme.endToken.extractor();
    idleFeatures = scheme.idle.extractor();
    remembered = scheme.merges ? null : new RememberedOffers(scheme.seenPast, this::offer);
    int length = 0;
    for (int token = 0; scheme.padding == Padding.IDLE && token < lattice.size(); token++) {
      length += scheme.unit == Unit.WORD ? 1 : lattice.longest(token);
    }
    paddedLength = length;
  }

  public SentenceLattice lattice() {
    return lattice;
  }

  @Override
  public MorphConfiguration initial() {
    return MorphConfiguration.INITIAL;
  }

  @Override
  public boolean isTerminal(MorphConfiguration c) {
    return c.token == lattice.size() && c.steps >= paddedLength;
  }

  /** Returns whether every word of the sentence is chosen. */
  public boolean isUsedUp(MorphConfiguration c) {
    return c.token == lattice.size() || (c.token == lattice.size() - 1 && awaitsEndToken(c));
  }

  public boolean awaitsEndToken(MorphConfiguration c) {
    return c.depth > 0 && c.depth == lattice.coded(c.token, c.reading).words.length;
  }

  /** Returns whether the next transition is the only one, numbered 0, and scores nothing. */
  public boolean isSettled(MorphConfiguration c) {
    return lattice.isPruned() && c.token < lattice.size() && lattice.readings(c.token) == 1;
  }

  @Override
  public long progress(MorphConfiguration c) {
    return scheme.aligns ? c.token : 0;
  }

  /**
   * Paths merge when they come to the same node from the same readings of the two tokens before.
   */
  @Override
  public long signature(MorphConfiguration c) {
    if (!scheme.merges) {
      return UNIQUE;
    }
    MorphConfiguration.Chosen second = c.chosen == null ? null : c.chosen.previous();
    long hash = Hashing.extend(position(c), second == null ? 0 : second.reading());
    // A shorter path has more IDLE transitions before it.
    return 2 * Hashing.extend(hash, scheme.padding == Padding.IDLE ? c.steps : 0) + 1;
  }

  /** Hashes what the future of a path can depend on, but for the tokens before the last. */
  public long position(MorphConfiguration c) {
    long node = ((long) c.token * 128 + c.depth) << 14 | c.reading;
    return (node * 16_411 + (c.chosen == null ? 0 : c.chosen.reading())) * 0x9e3779b97f4a7c15L
        + c.token;
  }

  @Override
  public void expand(MorphConfiguration c, Candidates candidates) {
    if (remembered == null || candidates.isUnrivalled()) {
      offer(c, candidates);
    } else {
      remembered.offer(c, candidates);
    }
  }

  private void offer(MorphConfiguration c, Candidates candidates) {
    if (c.token == lattice.size() || awaitsEndToken(c)) {
      int transition = c.token == lattice.size() ? IDLE : ENDTOKEN;
      candidates.add(transition, candidates.isUnrivalled() ? 0 : score(c, transition));
      return;
    }
    int[] ranked = readingScores.ranked(c.token);
    int only = candidates.isUnrivalled() ? onlyArc(c, ranked) : -1;
    if (only >= 0) {
      candidates.add(only, 0);
      return;
    }
    show(c);
    int outgoing = outgoing(c);
    boolean offered = false;
    for (int reading : ranked) {
      if (isOffered(c, reading)) {
        candidates.add(reading, scoreArc(c, reading, outgoing));
        offered = true;
      }
    }
    if (!offered) {
      // Training may go on from within a gold reading that was too far behind to be ranked.
      candidates.add(c.reading, scoreArc(c, c.reading, outgoing));
    }
  }

  private boolean isOffered(MorphConfiguration c, int reading) {
    return passesThrough(c, reading) && arcTo(c, reading) == reading;
  }

  /** Returns the one transition on offer, or -1 if there are several. */
  private int onlyArc(MorphConfiguration c, int[] ranked) {
    int only = -1;
    for (int reading : ranked) {
      if (isOffered(c, reading)) {
        if (only >= 0) {
          return -1;
        }
        only = reading;
      }
    }
    return only;
  }

  /** Returns whether a reading goes on from a configuration's node. */
  boolean passesThrough(MorphConfiguration c, int reading) {
    if (c.depth == 0) {
      return true;
    }
    int[] nodes = lattice.coded(c.token, reading).nodes;
    return nodes.length > c.depth
        && nodes[c.depth - 1] == lattice.coded(c.token, c.reading).nodes[c.depth - 1];
  }

  /** Returns the transition that takes a reading's next arc. */
  int arcTo(MorphConfiguration c, int reading) {
    int[] nodes = lattice.coded(c.token, reading).nodes;
    if (scheme.unit == Unit.MORPHEME && c.depth < nodes.length - 1) {
      for (int other : readingScores.ranked(c.token)) {
        int[] others = lattice.coded(c.token, other).nodes;
        if (others.length > c.depth + 1 && others[c.depth] == nodes[c.depth]) {
          return other;
        }
      }
    }
    return reading;
  }

  /** Returns the transition towards a reading, or the only one if no arc is to be chosen. */
  int towards(MorphConfiguration c, int[] readings) {
    return c.token == lattice.size()
        ? IDLE
        : awaitsEndToken(c) ? ENDTOKEN : arcTo(c, readings[c.token]);
  }

  private void show(MorphConfiguration c) {
    if (shownToken != c.token) {
      shownToken = c.token;
      features.around(lattice, c.token);
    }
    features.history(c);
  }

  /** Hashes the projections of the arcs that leave the node: the papers' property n. */
  private int outgoing(MorphConfiguration c) {
    int sum = 0;
    if (scheme.readsOutgoing) {
      for (int reading = 0; reading < lattice.readings(c.token); reading++) {
        sum += passesThrough(c, reading) ? projection(c, reading) : 0;
      }
    }
    return sum;
  }

  private int projection(MorphConfiguration c, int reading) {
    CodedReading coded = lattice.coded(c.token, reading);
    return scheme.unit == Unit.WORD
        ? coded.get(CodedReading.Attribute.PATH)
        : coded.words[c.depth].get(WordCode.Attribute.DLEX);
  }

  private int[][] arcSources(MorphConfiguration c, int reading, int outgoing) {
    CodedReading coded = lattice.coded(c.token, reading);
    WordCode word = scheme.unit == Unit.WORD ? coded.host : coded.words[c.depth];
    return features.transition(c, projection(c, reading), word, outgoing);
  }

  private float scoreArc(MorphConfiguration c, int reading, int outgoing) {
    if (isSettled(c)) {
      return 0;
    }
    float promised = c.depth == 0 ? 0 : readingScores.of(c.token, c.reading);
    return readingScores.of(c.token, reading)
        - promised
        + arcFeatures.sum(arcSources(c, reading, outgoing), weights);
  }

  @Override
  public float score(MorphConfiguration c, int transition) {
    show(c);
    return switch (transition) {
      case IDLE -> idleFeatures.sum(features.history(c), weights);
      case ENDTOKEN ->
          endFeatures.sum(features.reading(lattice.coded(c.token, c.reading)), weights);
      default -> scoreArc(c, transition, outgoing(c));
    };
  }

  @Override
  public void features(MorphConfiguration c, int transition, float amount, FeatureSink sink) {
    show(c);
    if (transition == IDLE) {
      idleFeatures.report(features.history(c), 0, amount, sink);
    } else if (transition == ENDTOKEN) {
      endFeatures.report(features.reading(lattice.coded(c.token, c.reading)), 0, amount, sink);
    } else if (!isSettled(c)) {
      arcFeatures.report(arcSources(c, transition, outgoing(c)), 0, amount, sink);
      if (c.depth == 0 || transition != c.reading) {
        readingScores.report(c.token, transition, amount, sink);
        if (c.depth > 0) {
          readingScores.report(c.token, c.reading, -amount, sink);
        }
      }
    }
  }

  /** Returns how many words of the current token are chosen after a transition MD. */
  public int depthAfter(MorphConfiguration c, int reading) {
    return scheme.unit == Unit.WORD ? lattice.coded(c.token, reading).words.length : c.depth + 1;
  }

  @Override
  public MorphConfiguration apply(MorphConfiguration c, int transition) {
    if (transition == IDLE) {
      return new MorphConfiguration(
          c.token, 0, 0, c.chosen, c.last, c.secondLast, c.thirdLast, c.lastOpenClass, c.steps + 1);
    }
    int reading = transition == ENDTOKEN ? c.reading : transition;
    CodedReading coded = lattice.coded(c.token, reading);
    int depth = transition == ENDTOKEN ? c.depth : depthAfter(c, reading);
    WordCode last = c.last;
    WordCode secondLast = c.secondLast;
    WordCode thirdLast = c.thirdLast;
    WordCode open = c.lastOpenClass;
    for (int w = c.depth; w < depth; w++) {
      thirdLast = secondLast;
      secondLast = last;
      last = coded.words[w];
      open = last.isOpenClass() ? last : open;
    }
    boolean stays =
        depth < coded.words.length
            || (transition != ENDTOKEN
                && scheme.padding == Padding.ENDTOKEN
                && lattice.lengthsDiffer(c.token));
    if (stays) {
      return new MorphConfiguration(
          c.token, reading, depth, c.chosen, last, secondLast, thirdLast, open, c.steps + 1);
    }
    MorphConfiguration.Chosen chosen =
        new MorphConfiguration.Chosen(c.token, reading, coded, c.chosen);
    return new MorphConfiguration(
        c.token + 1, 0, 0, chosen, last, secondLast, thirdLast, open, c.steps + 1);
  }
}
