package org.sarig.internal.transition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.testing.RandomWeights;
import org.sarig.internal.training.Perceptron;

class BeamSearchTest {
  private static Map<List<Integer>, Float> enumerate(
      ToySystem system, List<Integer> tags, float score) {
    if (system.isTerminal(tags)) {
      return Map.of(tags, score);
    }
    Map<List<Integer>, Float> all = new HashMap<>();
    system.expand(
        tags, (tag, step) -> all.putAll(enumerate(system, system.apply(tags, tag), score + step)));
    return all;
  }

  @Property(tries = 60, seed = "1")
  void mergingMakesANarrowBeamExactAndDeficitsAreMaxMarginals(
      @ForAll @CharRange(from = 'a', to = 'd') @StringLength(min = 1, max = 5) String letters,
      @ForAll int seed) {
    ToySystem system = new ToySystem(letters, new RandomWeights(seed, 1));
    Map<List<Integer>, Float> all = enumerate(system, List.of(), 0);
    float best = Collections.max(all.values());
    BeamSearch<List<Integer>> search =
        new BeamSearch<>(system, new Beam(ToySystem.TAGS, 100, Tuning.USUAL));
    List<Hypothesis<List<Integer>>> made = search.runWithDeficits();

    assertThat(search.best().score()).isCloseTo(best, within(1e-4f));
    for (Hypothesis<List<Integer>> hypothesis : made) {
      List<Integer> start = hypothesis.configuration();
      double through =
          all.keySet().stream()
              .filter(path -> path.subList(0, start.size()).equals(start))
              .mapToDouble(all::get)
              .max()
              .orElseThrow();
      assertThat((double) hypothesis.deficit()).isCloseTo(best - through, within(1e-3));
    }
  }

  @ParameterizedTest
  @EnumSource(UpdateRule.class)
  void thePerceptronLearnsARuleThatNeedsThePast(UpdateRule rule) {
    Random random = new Random(1);
    Perceptron perceptron = new Perceptron(1, 0, 1);
    for (int i = 0; i < 800; i++) {
      String letters =
          random.ints(6, 'a', 'c').mapToObj(Character::toString).collect(Collectors.joining());
      perceptron.learn(
          () ->
              new Lesson<>(new ToySystem(letters, perceptron), ToySystem.oracle(countOfB(letters))),
          new Beam(2, 10, Tuning.USUAL),
          rule);
    }
    ToySystem system = new ToySystem("abbabbbaab", perceptron.average(1000));
    assertThat(new BeamSearch<>(system, new Beam(2, 10, Tuning.USUAL)).run().configuration())
        .isEqualTo(countOfB("abbabbbaab"));
  }

  private static List<Integer> countOfB(String letters) {
    return IntStream.rangeClosed(1, letters.length())
        .mapToObj(
            end ->
                (int) letters.substring(0, end).chars().filter(c -> c == 'b').count()
                    % ToySystem.TAGS)
        .toList();
  }

  @Test
  void anEarlyUpdateStopsAtTheFirstFallAndMaxViolationGoesOn() {
    Map<UpdateRule, Integer> goldSteps = new HashMap<>();
    for (UpdateRule rule : List.of(UpdateRule.EARLY, UpdateRule.MAX_VIOLATION)) {
      ToySystem system = new ToySystem("aaaaa", new Perceptron(1, 0, 1));
      new Violations<>(
              system,
              ToySystem.oracle(List.of(2, 2, 2, 2, 2)),
              (keys, count, outcome, amount) ->
                  goldSteps.merge(rule, amount > 0 ? 1 : 0, Integer::sum))
          .find(new Beam(1, 10, Tuning.USUAL), rule);
    }
    assertThat(goldSteps)
        .containsEntry(UpdateRule.EARLY, 1)
        .containsEntry(UpdateRule.MAX_VIOLATION, 5);
  }
}
