package org.sarig.internal.transition.dependency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.model.NetworkDecoder;
import org.sarig.internal.scoring.linear.WordCode;
import org.sarig.internal.scoring.network.ArcScores;
import org.sarig.internal.scoring.network.Network;
import org.sarig.internal.testing.NoisyTreebank;
import org.sarig.internal.testing.TinyNetwork;

class NetworkArcScorerTest {
  private static final Network NETWORK = TinyNetwork.network();

  /** The credit for what is within reach must all be taken back, whichever way the search goes. */
  @Property(tries = 100, seed = "1")
  void anyDerivationScoresMinusItsExpectedWrongArcs(@ForAll long seed) {
    Random random = new Random(seed);
    Sentence sentence = NoisyTreebank.sentences(1, seed).get(0);
    int size = sentence.words().size();
    ArcScores scores =
        new ArcScores(TinyNetwork.score(NETWORK, sentence), new int[sentence.tokens().size()][1]);
    ArcScheme scheme =
        ((NetworkDecoder) TinyNetwork.model().decoder()).systems().parser().scheme().arcs();
    ArcSystem system = ArcSystem.of(scheme, new NetworkArcScorer(scheme, scores));
    Leaf[] leaves =
        IntStream.range(0, size)
            .mapToObj(w -> new Leaf(WordCode.NONE, WordCode.NONE, 0, -1, w))
            .toArray(Leaf[]::new);
    ArcConfiguration c = system.initial().append(leaves, 0, size, true);
    float total = 0;
    while (!system.isTerminal(c)) {
      List<Integer> offered = new ArrayList<>();
      system.expand(c, (transition, score) -> offered.add(transition));
      int transition = offered.get(random.nextInt(offered.size()));
      total += c.awaitsLabel() ? 0 : system.score(c, transition);
      c = system.apply(c, transition);
    }
    int[] heads = system.tree(c).heads();
    double expected =
        IntStream.range(0, size)
            .mapToDouble(
                w -> (heads[w] == Tree.ROOT ? scores.root(w) : scores.arc(w, heads[w])) - 1)
            .sum();
    assertThat((double) total).isCloseTo(expected, within(1e-4));
  }
}
