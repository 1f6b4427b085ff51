package org.sarig.internal.transition.joint;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.scoring.linear.FeatureSink;
import org.sarig.internal.scoring.linear.Weights;
import org.sarig.internal.scoring.linear.WordCode;
import org.sarig.internal.transition.TransitionSystem;
import org.sarig.internal.transition.dependency.ArcConfiguration;
import org.sarig.internal.transition.dependency.ArcScorer;
import org.sarig.internal.transition.dependency.ArcSystem;
import org.sarig.internal.transition.dependency.Leaf;
import org.sarig.internal.transition.disambiguation.MorphConfiguration;
import org.sarig.internal.transition.disambiguation.MorphSystem;
import org.sarig.internal.transition.disambiguation.SentenceLattice;

/**
 * The joint transition system of More et al. (2019): the disambiguator and an arc system side by
 * side, under one score. The strategy says whose turn it is, and each word that the disambiguator
 * chooses goes into the parser's buffer.
 *
 * <p>Hypotheses are compared after the same number of parser transitions. Those that have a word to
 * choose first do so while the others wait.
 */
public final class JointSystem implements TransitionSystem<JointConfiguration> {

  final MorphSystem morph;
  final ArcSystem arcs;
  private final SentenceLattice lattice;
  private final int lookahead;
  private final boolean merges;

  /** By token and reading. */
  private final Leaf[][][] leaves;

  /**
   * Makes the system for one sentence.
   *
   * @param goldLengths in training, how many gold words each token has
   */
  JointSystem(
      JointScheme scheme,
      Weights weights,
      ArcScorer scorer,
      SentenceLattice lattice,
      float trust,
      int @Nullable [] goldLengths) {
    this.lattice = lattice;
    morph = new MorphSystem(scheme.morph(), weights, lattice, trust);
    arcs = ArcSystem.of(scheme.arcs(), scorer);
    lookahead = scheme.strategy().lookahead();
    merges = scheme.morph().tuning().isOn(Setting.MERGE, true);
    leaves = new Leaf[lattice.size()][][];
    int goldEnd = goldLengths == null ? 0 : Arrays.stream(goldLengths).sum();
    for (int token = leaves.length - 1; token >= 0; token--) {
      int goldLength = goldLengths == null ? 0 : goldLengths[token];
      goldEnd -= goldLength;
      leaves[token] = new Leaf[lattice.readings(token)][];
      for (int reading = 0; reading < leaves[token].length; reading++) {
        leaves[token][reading] = leaves(scorer, token, reading, goldEnd, goldLength);
      }
    }
  }

  /** A reading of another length than the gold one is matched to it from both ends. */
  private Leaf[] leaves(ArcScorer scorer, int token, int reading, int goldStart, int goldLength) {
    WordCode[] words = lattice.coded(token, reading).words();
    Leaf[] made = new Leaf[words.length];
    WordCode open = token + 1 == leaves.length ? WordCode.NONE : leaves[token + 1][0][0].nextOpen();
    for (int w = made.length - 1; w >= 0; w--) {
      open = words[w].isOpenClass() ? words[w] : open;
      int inToken = w == made.length - 1 ? goldLength - 1 : w < goldLength - 1 ? w : -1;
      made[w] =
          new Leaf(
              words[w],
              open,
              lattice.size() - 1 - token,
              inToken < 0 ? -1 : goldStart + inToken,
              scorer.number(token, reading, w));
    }
    return made;
  }

  @Override
  public JointConfiguration initial() {
    return settle(morph.initial(), arcs.initial().append(new Leaf[0], 0, 0, lattice.size() == 0));
  }

  @Override
  public boolean isTerminal(JointConfiguration c) {
    return !c.morphTurn() && arcs.isTerminal(c.arcs());
  }

  @Override
  public long progress(JointConfiguration c) {
    return arcs.progress(c.arcs()) << 32
        | (c.morphTurn() ? morph.progress(c.morph()) : Integer.MAX_VALUE);
  }

  /** Hypotheses merge once templates can no longer tell them apart. */
  @Override
  public long signature(JointConfiguration c) {

    return merges ? (c.arcs().signature() * 31 + morph.position(c.morph())) * 2 + 1 : UNIQUE;
  }

  @Override
  public void expand(JointConfiguration c, Candidates candidates) {
    if (c.morphTurn()) {
      morph.expand(c.morph(), candidates);
    } else {
      arcs.expand(c.arcs(), candidates);
    }
  }

  @Override
  public float score(JointConfiguration c, int transition) {
    return c.morphTurn() ? morph.score(c.morph(), transition) : arcs.score(c.arcs(), transition);
  }

  @Override
  public void features(JointConfiguration c, int transition, float amount, FeatureSink sink) {
    if (c.morphTurn()) {
      morph.features(c.morph(), transition, amount, sink);
    } else {
      arcs.features(c.arcs(), transition, amount, sink);
    }
  }

  @Override
  public JointConfiguration apply(JointConfiguration c, int transition) {
    if (!c.morphTurn()) {
      return settle(c.morph(), arcs.apply(c.arcs(), transition));
    }
    MorphConfiguration next = morph.apply(c.morph(), transition);
    return settle(next, feed(c.morph(), transition, next, c.arcs()));
  }

  /** Puts the words that a transition chose into the parser's buffer. */
  private ArcConfiguration feed(
      MorphConfiguration from, int transition, MorphConfiguration to, ArcConfiguration parser) {
    if (transition == MorphSystem.ENDTOKEN || transition == MorphSystem.IDLE) {
      return parser;
    }
    return parser.append(
        leaves[from.token()][transition],
        from.depth(),
        morph.depthAfter(from, transition),
        morph.isUsedUp(to));
  }

  /**
   * Takes at once the words over which there is no choice, which saves the beam a step for each.
   */
  private JointConfiguration settle(MorphConfiguration start, ArcConfiguration parser) {
    MorphConfiguration at = start;
    ArcConfiguration fed = parser;
    while (isMorphTurn(at, fed) && morph.isSettled(at)) {
      MorphConfiguration next = morph.apply(at, 0);
      fed = feed(at, 0, next, fed);
      at = next;
    }
    boolean morphTurn = isMorphTurn(at, fed);
    return new JointConfiguration(at, morphTurn ? fed : fed.ready(), morphTurn);
  }

  private boolean isMorphTurn(MorphConfiguration at, ArcConfiguration parser) {
    return !morph.isTerminal(at) && (parser.buffered() < lookahead || morph.awaitsEndToken(at));
  }
}
