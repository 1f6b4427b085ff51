package org.sarig.internal.transition.dependency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.scoring.linear.Weights;
import org.sarig.internal.scoring.linear.WordCode;
import org.sarig.internal.scoring.linear.WordCoder;
import org.sarig.internal.testing.RandomWeights;
import org.sarig.internal.training.Perceptron;

class ArcSystemTest {
  private static final WordCoder CODER = new WordCoder(List.of());
  private static final TemplateFile TEMPLATES = TemplateFile.bundled("dep-", "rlf");

  /** Any tree, crossing or not, with a relation of its own for each word. */
  private static Tree randomTree(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    int[] heads = new int[size];
    String[] relations = new String[size];
    for (int i = 0; i < size; i++) {
      heads[order.get(i)] = i == 0 ? Tree.ROOT : order.get(random.nextInt(i));
      relations[order.get(i)] = i == 0 ? "root" : "r" + i;
    }
    return new Tree(heads, relations);
  }

  private static LabelSet labels(ProjectiveTree tree) {
    return LabelSet.learn(List.of(tree), List.of(Collections.nCopies(tree.heads().length, "X")));
  }

  private static ArcSystem system(ArcScheme scheme, Weights weights) {
    return ArcSystem.of(scheme, new LinearArcScorer(scheme, weights));
  }

  private static ArcConfiguration start(ArcSystem system, int size) {
    Leaf[] leaves = new Leaf[size];
    Arrays.setAll(
        leaves,
        i ->
            new Leaf(
                CODER.code(List.of(new Morpheme("w" + i, "", "X", "", "")))[0],
                WordCode.NONE,
                size - 1 - i,
                i,
                i));
    return system.initial().append(leaves, 0, size, true);
  }

  private static List<Integer> offered(ArcSystem system, ArcConfiguration c) {
    List<Integer> transitions = new ArrayList<>();
    system.expand(c, (transition, score) -> transitions.add(transition));
    return transitions;
  }

  @Property(tries = 400, seed = "1")
  void theOracleRebuildsAnyLiftedTreeByLegalStepsAtNoCost(
      @ForAll ArcSystemKind kind,
      @ForAll @IntRange(min = 1, max = 14) int size,
      @ForAll long seed) {
    ProjectiveTree lifted = ProjectiveTree.lift(randomTree(size, new Random(seed)));
    LabelSet labels = labels(lifted);
    ArcSystem system =
        system(new ArcScheme(kind, labels, TEMPLATES, Tuning.USUAL), new Perceptron(1, 0, 1));
    ArcOracle oracle = new ArcOracle(system, new ArcOracle.Target(lifted, labels));
    ArcConfiguration c = start(system, size);
    while (!system.isTerminal(c)) {
      int transition = oracle.next(c);
      assertThat(c.awaitsLabel() || offered(system, c).contains(transition)).isTrue();
      assertThat(oracle.cost(c, transition)).isZero();
      c = system.apply(c, transition);
    }
    assertThat(system.tree(c).heads()).isEqualTo(lifted.lower().heads());
    assertThat(system.tree(c).relations()).isEqualTo(lifted.lower().relations());
  }

  @Property(tries = 400, seed = "2")
  void anyLegalSequenceEndsInOneTree(
      @ForAll ArcSystemKind kind,
      @ForAll @IntRange(min = 1, max = 14) int size,
      @ForAll long seed) {
    Random random = new Random(seed);
    LabelSet labels = labels(ProjectiveTree.lift(randomTree(size, random)));
    ArcSystem system =
        system(new ArcScheme(kind, labels, TEMPLATES, Tuning.USUAL), new Perceptron(1, 0, 1));
    ArcConfiguration c = start(system, size);
    int poppedRoots = 0;
    int previous = Transitions.NONE;
    while (!system.isTerminal(c)) {
      List<Integer> offered = offered(system, c);
      if (kind == ArcSystemKind.ZEAGER && previous == Transitions.REDUCE) {
        assertThat(offered).doesNotContain(Transitions.SHIFT);
      }
      previous = offered.get(random.nextInt(offered.size()));
      poppedRoots += previous == Transitions.POPROOT ? 1 : 0;
      c = system.apply(c, previous);
    }
    assertThat(system.tree(c).heads()).hasSize(size);
    assertThat(system.tree(c).fault()).isNull();
    if (kind == ArcSystemKind.ZEAGER) {
      assertThat(poppedRoots).isOne();
    }
  }

  /** Remembered scores of actions and labels must be those of the plain features. */
  @Property(tries = 30, seed = "3")
  void rememberingChangesNoScore(
      @ForAll ArcSystemKind kind, @ForAll boolean byFunction, @ForAll long seed) {
    Random random = new Random(seed);
    LabelSet labels = labels(ProjectiveTree.lift(randomTree(3, random)));
    ArcScheme scheme =
        new ArcScheme(
            kind,
            labels,
            byFunction ? TEMPLATES : TemplateFile.bundled("dep-", "sarig"),
            Tuning.USUAL);
    Weights weights = new RandomWeights(1, scheme.outcomes());
    ArcSystem system = system(scheme, weights);
    for (int walk = 0; walk < 30; walk++) {
      for (ArcConfiguration c = start(system, 7); !system.isTerminal(c); ) {
        ArcConfiguration from = c;
        ArcSystem fresh = system(scheme, weights);
        system.expand(
            from,
            (transition, score) -> assertThat(score).isEqualTo(fresh.score(from, transition)));
        List<Integer> offered = offered(system, c);
        c = system.apply(c, offered.get(random.nextInt(offered.size())));
      }
    }
  }

  @Test
  void aCrossingArcIsLiftedAndFoundAgain() {
    // "A hearing is scheduled on the issue": the last word depends on the first.
    Tree tree =
        new Tree(new int[] {2, 2, Tree.ROOT, 0}, new String[] {"nsubj", "aux", "root", "nmod"});
    ProjectiveTree lifted = ProjectiveTree.lift(tree);
    assertThat(lifted.heads()).containsExactly(2, 2, Tree.ROOT, 2);
    assertThat(lifted.labels()[3]).isEqualTo(new Label("nmod", "nsubj"));
    assertThat(lifted.lower().heads()).isEqualTo(tree.heads());
  }

  @Test
  void faultsAreNamed() {
    assertThat(new Tree(new int[] {1, 0}, new String[2]).fault()).isEqualTo("no root");
    assertThat(new Tree(new int[] {-1, -1}, new String[2]).fault()).isEqualTo("several roots");
    assertThat(new Tree(new int[] {-1, 2, 1}, new String[3]).fault()).isEqualTo("a cycle");
    assertThat(new Tree(new int[] {-1, 2}, new String[2]).fault()).isEqualTo("a missing head");
  }
}
