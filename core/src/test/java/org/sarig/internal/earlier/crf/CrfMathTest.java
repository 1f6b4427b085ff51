package org.sarig.internal.earlier.crf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.ForeignReadings;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.earlier.hmm.Channel;
import org.sarig.internal.earlier.trellis.KeyIndex;
import org.sarig.internal.earlier.trellis.Pruning;
import org.sarig.internal.earlier.trellis.Trellis;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.transition.disambiguation.Choices;

/** The model against the plain definitions, on lattices whose readings differ in length. */
class CrfMathTest {
  private static final FactorTemplates TEMPLATES = TemplateSets.load("all").get(0);

  private final Random random = new Random(11);
  private final List<Example> examples = List.of(example(1), example(3), example(4));

  private Example example(int tokens) {
    List<Readings> lattices = new ArrayList<>();
    for (int token = 0; token < tokens; token++) {
      lattices.add(new Readings("t", List.of(reading(1), reading(2), reading(1 + token % 3))));
    }
    return new Example(Sentence.ofForms(List.of()), lattices, random.ints(tokens, 0, 3).toArray());
  }

  private Reading reading(int length) {
    List<Morpheme> words = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      String form = "abc".substring(random.nextInt(3));
      String tag = random.nextBoolean() ? "N" : "V";
      words.add(new Morpheme(form, form, tag, tag, "Case=" + random.nextInt(2)));
    }
    return ForeignReadings.only("t", words).all().get(0);
  }

  private Likelihood likelihood(FactorTemplates factor, boolean project, double variance) {
    List<int[][]> all =
        examples.stream().map(each -> FeatureLattice.everyReading(each.lattices())).toList();
    return CrfTrainer.likelihood(factor, examples, all, project, variance);
  }

  /** Scores a path by itself, as a lattice with one reading a token. */
  private static double score(Factor factor, List<Readings> sentence, int[] path) {
    int[][] only =
        Arrays.stream(path).mapToObj(reading -> new int[] {reading}).toArray(int[][]::new);
    FeatureLattice lattice = new FeatureLattice(factor.templates(), sentence, only, false);
    Trellis trellis = lattice.trellis(2);
    double[] scores = new double[trellis.cells()];
    factor.addScores(lattice, trellis, scores);
    return Arrays.stream(scores).sum();
  }

  private static List<int[]> paths(int tokens) {
    return IntStream.range(0, (int) Math.pow(3, tokens))
        .mapToObj(n -> IntStream.range(0, tokens).map(t -> n / (int) Math.pow(3, t) % 3).toArray())
        .toList();
  }

  private double[] randomWeights(Likelihood likelihood) {
    return random.doubles(likelihood.features().size(), 0.01, 0.3).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "factored"})
  void theGradientIsTheSlopeOfTheValue(String set) {
    for (FactorTemplates factor : TemplateSets.load(set)) {
      Likelihood likelihood = likelihood(factor, set.equals("factored"), 2);
      double[] weights = randomWeights(likelihood);
      double[] gradient = new double[weights.length];
      likelihood.evaluate(weights, gradient);
      for (int i = 0; i < weights.length; i++) {
        weights[i] += 1e-5;
        double above = likelihood.evaluate(weights, new double[weights.length]);
        weights[i] -= 2e-5;
        double below = likelihood.evaluate(weights, new double[weights.length]);
        weights[i] += 1e-5;
        assertThat(gradient[i]).isCloseTo((above - below) / 2e-5, within(1e-6));
      }
    }
  }

  @Test
  void theValueIsMinusTheLogProbabilityOfTheGoldPaths() {
    Likelihood likelihood = likelihood(TEMPLATES, false, Double.POSITIVE_INFINITY);
    double[] weights = randomWeights(likelihood);
    Factor factor = new Factor(TEMPLATES, likelihood.features(), weights);
    double expected = 0;
    for (Example example : examples) {
      double partition =
          paths(example.target().length).stream()
              .mapToDouble(path -> Math.exp(score(factor, example.lattices(), path)))
              .sum();
      expected += Math.log(partition) - score(factor, example.lattices(), example.target());
    }
    assertThat(likelihood.evaluate(weights, new double[weights.length]))
        .isCloseTo(expected, within(1e-5));
  }

  @Test
  void posteriorsAndTheBestPathAgreeWithEnumeration() {
    Likelihood likelihood = likelihood(TEMPLATES, false, 1);
    Factor factor = new Factor(TEMPLATES, likelihood.features(), randomWeights(likelihood));
    Factor indifferent = new Factor(templates("h0.tag"), new KeyIndex(), new double[0]);
    Crf crf =
        new Crf(indifferent, new Pruning(1, 3, 3), List.of(factor), Channel.UNIFORM, Tuning.USUAL);
    List<Readings> sentence = examples.get(2).lattices();
    double[][] mass = new double[sentence.size()][3];
    double best = Double.NEGATIVE_INFINITY;
    for (int[] path : paths(sentence.size())) {
      double score = score(factor, sentence, path);
      best = Math.max(best, score);
      IntStream.range(0, path.length).forEach(token -> mass[token][path[token]] += Math.exp(score));
    }

    Choices choices = crf.choose(sentence);

    assertThat(score(factor, sentence, choices.readings())).isCloseTo(best, within(1e-9));
    for (int token = 0; token < mass.length; token++) {
      double total = Arrays.stream(mass[token]).sum();
      assertThat(choices.posteriors()[token])
          .containsExactly(Arrays.stream(mass[token]).map(m -> m / total).toArray(), within(1e-9));
    }
  }

  @Test
  void wordTrigramsDoNotCareWhereTokensEnd() {
    List<Morpheme> words = reading(5).words();
    assertThat(trigrams(List.of(words.subList(0, 1), words.subList(1, 2), words.subList(2, 5))))
        .hasSize(6)
        .containsExactlyInAnyOrderElementsOf(trigrams(List.of(words)));
  }

  private static List<Long> trigrams(List<List<Morpheme>> tokens) {
    List<Readings> sentence =
        tokens.stream().map(words -> ForeignReadings.only("t", words)).toList();
    FeatureLattice lattice =
        new FeatureLattice(
            templates("w2.tag w1.form w0.tag"),
            sentence,
            FeatureLattice.everyReading(sentence),
            false);
    List<Long> features = new ArrayList<>();
    lattice.forEachFeature(lattice.trellis(2), (cell, feature) -> features.add(feature));
    return features;
  }

  @Test
  void minimizingEndsWhereTheSlopeIsFlat() {
    Likelihood likelihood = likelihood(TEMPLATES, false, 1);
    double[] weights = Minimizer.minimize(likelihood, 100, () -> {});
    double[] gradient = new double[weights.length];
    likelihood.evaluate(weights, gradient);
    assertThat(gradient).containsExactly(new double[weights.length], within(0.02));
  }

  @Test
  void latticesWithoutAmbiguityTeachNothing() {
    assertThat(Minimizer.minimize(new Likelihood(2, 1), 10, () -> {})).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "w3.tag, line 1: 'w3.tag' is not",
    "w0.colour, line 1: 'colour' is no feature",
    "w0.tag h1.tag, line 1: a template looks at words or at heads",
    "[empty], there is no template"
  })
  void faultyTemplatesAreNamed(String text, String cause) {
    assertThatThrownBy(() -> templates(text))
        .isInstanceOf(SarigException.class)
        .hasMessageStartingWith("mine.txt")
        .hasMessageContaining(cause);
  }

  private static FactorTemplates templates(String text) {
    return FactorTemplates.parse(text, "mine.txt").get(0);
  }
}
