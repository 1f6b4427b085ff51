package org.sarig.internal.transition.disambiguation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sarig.internal.analyzer.ForeignReadings;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.scoring.linear.FrozenWeights;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.scoring.linear.WordCoder;
import org.sarig.internal.testing.RandomWeights;
import org.sarig.internal.training.Perceptron;
import org.sarig.internal.transition.Beam;
import org.sarig.internal.transition.BeamSearch;
import org.sarig.internal.transition.Lesson;
import org.sarig.internal.transition.UpdateRule;

class MorphSystemTest {
  private static final WordCoder CODER = new WordCoder(List.of("N"));
  private static final TemplateFile TEMPLATES = TemplateFile.bundled("md-", "sarig");

  /** Each reading is a string, a letter for each word. */
  private static Readings token(Collection<String> readings) {
    List<Reading> all = new ArrayList<>();
    for (String reading : readings) {
      List<Morpheme> words =
          reading
              .chars()
              .mapToObj(c -> new Morpheme(Character.toString(c), "", c == 'a' ? "N" : "P", "", ""))
              .toList();
      all.addAll(ForeignReadings.only("token", words).all());
    }
    return new Readings("token", all);
  }

  private static List<Readings> randomSentence(Random random) {
    Supplier<String> reading =
        () ->
            random
                .ints(1 + random.nextInt(3), 'a', 'd')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    return Stream.generate(
            () -> token(Stream.generate(reading).limit(1 + random.nextInt(6)).distinct().toList()))
        .limit(1 + random.nextInt(5))
        .toList();
  }

  private static SentenceLattice lattice(List<Readings> sentence) {
    return SentenceLattice.whole(
        sentence.stream().map(token -> new CodedToken(token, CODER, Tuning.USUAL)).toList());
  }

  private static List<Integer> walk(
      MorphSystem system, int[] readings, BiConsumer<MorphConfiguration, Integer> each) {
    List<Integer> transitions = new ArrayList<>();
    MorphConfiguration c = system.initial();
    while (!system.isTerminal(c)) {
      int transition = system.towards(c, readings);
      each.accept(c, transition);
      transitions.add(transition);
      c = system.apply(c, transition);
    }
    assertThat(c.readings(system.lattice())).isEqualTo(readings);
    return transitions;
  }

  private static List<Integer> walk(Unit unit, Padding padding, int... readings) {
    List<Readings> sentence = List.of(token(List.of("a", "ba")), token(List.of("ba", "ca")));
    return walk(
        new MorphSystem(
            new MorphScheme(unit, padding, TEMPLATES, Tuning.USUAL),
            new Perceptron(1, 0, 1),
            lattice(sentence),
            0),
        readings,
        (c, transition) -> {});
  }

  @Test
  void endTokenFiresOnlyWherePathsDifferInLength() {
    assertThat(walk(Unit.MORPHEME, Padding.ENDTOKEN, 1, 1))
        .containsExactly(1, 1, MorphSystem.ENDTOKEN, 1, 1);
    assertThat(walk(Unit.WORD, Padding.ENDTOKEN, 0, 1)).containsExactly(0, MorphSystem.ENDTOKEN, 1);
    assertThat(walk(Unit.MORPHEME, Padding.NONE, 0, 0)).containsExactly(0, 0, 0);
  }

  @Test
  void idlePadsShortPathsAtTheEnd() {
    assertThat(walk(Unit.MORPHEME, Padding.IDLE, 0, 0)).containsExactly(0, 0, 0, MorphSystem.IDLE);
    assertThat(walk(Unit.MORPHEME, Padding.IDLE, 1, 0)).containsExactly(1, 1, 0, 0);
  }

  @Property(tries = 100, seed = "3")
  void noPathIsADeadEndHoweverBadlyItScores(@ForAll Padding padding, @ForAll long seed) {
    Random random = new Random(seed);
    List<Readings> sentence = randomSentence(random);
    MorphSystem system =
        new MorphSystem(
            new MorphScheme(Unit.MORPHEME, padding, TEMPLATES, Tuning.USUAL),
            new RandomWeights(1, 1),
            lattice(sentence),
            0);
    walk(
        system,
        sentence.stream().mapToInt(token -> random.nextInt(token.all().size())).toArray(),
        (c, transition) -> {
          List<Integer> offered = new ArrayList<>();
          system.expand(c, (candidate, score) -> offered.add(candidate));
          assertThat(offered).isNotEmpty();
        });
  }

  @Property(tries = 200, seed = "1")
  void everyPathIsReachedByOfferedTransitions(
      @ForAll Unit unit, @ForAll Padding padding, @ForAll long seed) {
    Random random = new Random(seed);
    List<Readings> sentence = randomSentence(random);
    MorphSystem system =
        new MorphSystem(
            new MorphScheme(unit, padding, TEMPLATES, Tuning.USUAL),
            new Perceptron(1, 0, 1),
            lattice(sentence),
            0);
    walk(
        system,
        sentence.stream().mapToInt(token -> random.nextInt(token.all().size())).toArray(),
        (c, transition) -> {
          List<Integer> offered = new ArrayList<>();
          system.expand(c, (candidate, score) -> offered.add(candidate));
          assertThat(offered).contains(transition).doesNotHaveDuplicates();
        });
  }

  /** One system remembers what it offered on earlier paths, and a new one cannot. */
  @Property(tries = 300, seed = "4")
  void whatWasOfferedOnOtherPathsChangesNoOffer(@ForAll Unit unit, @ForAll long seed) {
    Random random = new Random(seed);
    List<Readings> sentence = randomSentence(random);
    List<String> atoms =
        List.of(
            "n",
            "m1.form",
            "m2.form",
            "m3.form",
            "open.before",
            "p1.path",
            "p2.path",
            "h1.form",
            "h2.form");
    String atom = atoms.get(random.nextInt(atoms.size()));
    TemplateFile past = new TemplateFile("past", "[transition]\narc " + atom + "\n");
    MorphScheme scheme = new MorphScheme(unit, Padding.NONE, past, Tuning.USUAL);
    SentenceLattice lattice = lattice(sentence);
    Supplier<MorphSystem> made = () -> new MorphSystem(scheme, new RandomWeights(1, 1), lattice, 0);
    MorphSystem used = made.get();
    for (int path = 0; path < 20; path++) {
      walk(
          used,
          sentence.stream().mapToInt(token -> random.nextInt(token.all().size())).toArray(),
          (c, transition) -> assertThat(offers(used, c)).isEqualTo(offers(made.get(), c)));
    }
  }

  private static Map<Integer, Float> offers(MorphSystem system, MorphConfiguration c) {
    Map<Integer, Float> offered = new LinkedHashMap<>();
    system.expand(c, offered::put);
    return offered;
  }

  /**
   * Scores that are worked out ahead, or cached with a token, must be those of the plain features.
   */
  @Property(tries = 60, seed = "2")
  void shortcutsChangeNoScore(@ForAll Unit unit, @ForAll long seed) {
    Random random = new Random(seed);
    List<Readings> sentence = randomSentence(random);
    MorphScheme scheme = new MorphScheme(unit, Padding.ENDTOKEN, TEMPLATES, Tuning.USUAL);
    SentenceLattice lattice = lattice(sentence);
    Supplier<int[]> path =
        () -> sentence.stream().mapToInt(token -> random.nextInt(token.all().size())).toArray();
    Perceptron perceptron = new Perceptron(0.2f, 0, 1);
    Beam beam = new Beam(4, 5, Tuning.USUAL);
    for (int i = 0; i < 3; i++) {
      perceptron.learn(
          () -> {
            MorphSystem system = new MorphSystem(scheme, perceptron, lattice, 0);
            return new Lesson<>(
                system,
                new MorphOracle(
                    system, new MorphOracle.Target(path.get(), new float[sentence.size()][6])));
          },
          beam,
          UpdateRule.MAX_VIOLATION);
    }
    FrozenWeights weights = perceptron.average(100_000);
    MorphSystem system = new MorphSystem(scheme, weights, lattice, 0);
    walk(
        system,
        path.get(),
        (c, transition) -> {
          float[] plain = {0};
          system.features(
              c,
              transition,
              1,
              (keys, count, outcome, amount) -> plain[0] += amount * weights.sum(keys, count));
          assertThat(system.score(c, transition)).isCloseTo(plain[0], within(1e-3f));
        });
    // A plain callback is never unrivalled, so this walk scores every transition.
    MorphConfiguration greedy = system.initial();
    while (!system.isTerminal(greedy)) {
      Map<Integer, Float> offered = offers(system, greedy);
      greedy =
          system.apply(
              greedy, Collections.max(offered.entrySet(), Map.Entry.comparingByValue()).getKey());
    }
    assertThat(new BeamSearch<>(system, beam.withWidth(1)).run().configuration().chosen())
        .isEqualTo(greedy.chosen());
    assertThat(new BeamDisambiguator(scheme, CODER, weights, beam).choose(sentence).readings())
        .isEqualTo(new BeamSearch<>(system, beam).run().configuration().readings(lattice));
  }
}
