package org.sarig.internal.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sarig.internal.analyzer.DictionaryAnalyzer;
import org.sarig.internal.analyzer.ForeignReadings;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.model.AnalyzerKind;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Method;
import org.sarig.internal.model.Model;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyTreebank;
import org.sarig.internal.transition.UpdateRule;
import org.sarig.internal.transition.disambiguation.Unit;

class PapersConditionsTest {
  private static final List<String> GROUPS = List.of("unigram", "bigram", "trigram");

  /**
   * Every second word is a noun or a verb, as the word before it says, so ignoring context gets
   * about 75%. Each part of a sentence has its own such cues, so an update which stops early leaves
   * the later ones unlearned.
   */
  private static List<Sentence> longSentences(int count, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> longSentence(random)).limit(count).toList();
  }

  private static Sentence longSentence(Random random) {
    List<Morpheme> words = new ArrayList<>();
    for (int pair = 0; pair < 24; pair++) {
      boolean noun = random.nextBoolean();
      String cue = (noun ? "a" : "b") + (char) ('a' + pair / 3);
      String form = "word" + (char) ('a' + random.nextInt(3));
      words.add(new Morpheme(cue, cue, "PART", "", ""));
      words.add(new Morpheme(form, form, noun ? "NOUN" : "VERB", "", ""));
    }
    return sentenceOf(words);
  }

  private static Sentence sentenceOf(List<Morpheme> words) {
    Sentence bare = Sentence.ofForms(words.stream().map(Morpheme::form).toList());
    return bare.withTokens(
        IntStream.range(0, words.size())
            .mapToObj(t -> bare.tokens().get(t).withWords(List.of(new Word(words.get(t)))))
            .toList());
  }

  private static double mdFull(Consumer<TrainingOptions> choose) {
    List<Sentence> dev = longSentences(20, 2);
    TrainingOptions options = TinyModels.options(choose.andThen(o -> o.method = Method.MD));
    Engine engine =
        new Engine(
            Trainer.train(longSentences(60, 1), dev, options, TrainingListener.SILENT),
            WordList.NONE,
            0);
    return Evaluation.of(dev, dev.stream().map(Sentence::bare).map(engine::tag).toList())
        .scores()
        .get("MD-Full");
  }

  private static TemplateFile templates(String... prefixes) {
    Stream<String> names =
        Stream.of(prefixes).flatMap(prefix -> GROUPS.stream().map(prefix::concat));
    return new TemplateFile(
        "appendix",
        Stream.concat(names, Stream.of("pop"))
            .map(name -> TemplateFile.bundled("md-", name).text())
            .collect(Collectors.joining()));
  }

  private static void asInThePaper(TrainingOptions options) {
    options.analyzer = AnalyzerKind.DICTIONARY;
    options.openClassTraining = true;
    options.infuseTrain = true;
    options.infuseDev = true;
    options.mdTemplates = templates("mb-", "mb-next-");
  }

  @Test
  void earlyUpdateComesNearMaxViolation() {
    Consumer<TrainingOptions> paper = PapersConditionsTest::asInThePaper;
    assertThat(mdFull(paper.andThen(o -> o.update = UpdateRule.EARLY)))
        .isGreaterThan(mdFull(paper) - 3);
  }

  @Test
  void theAppendicesTemplatesLearnWithThePlainPerceptron() {
    Consumer<TrainingOptions> plain =
        options -> {
          asInThePaper(options);
          options.useLearner(Learner.PLAIN);
        };
    assertThat(mdFull(plain)).isGreaterThan(97);
    assertThat(
            mdFull(
                plain.andThen(
                    options -> {
                      options.unit = Unit.WORD;
                      options.mdTemplates = templates("wb-", "wb-previous-");
                    })))
        .isGreaterThan(97);
  }

  @Test
  void thePlainPerceptronKeepsAllItsFeaturesUnlessItIsTold() {
    Consumer<TrainingOptions> paper = PapersConditionsTest::asInThePaper;
    Consumer<TrainingOptions> plain = options -> options.useLearner(Learner.PLAIN);
    Consumer<TrainingOptions> few = options -> options.maxFeatures = 2;
    assertThat(mdFull(paper.andThen(few).andThen(plain)))
        .isEqualTo(mdFull(paper.andThen(plain)))
        .isGreaterThan(mdFull(paper.andThen(plain).andThen(few)));
  }

  @Test
  void anOpenClassTokenGetsAnUnknownOnesReadingsInTrainingAlone() {
    DictionaryAnalyzer analyzer = DictionaryAnalyzer.learn(TinyTreebank.sentences(100, 1));
    assertThat(analyzer.analyze("עוגה").all()).hasSize(1);
    assertThat(analyzer.analyzeInTraining("עוגה").all())
        .hasSameSizeAs(analyzer.analyze("זרזיר").all());
    assertThat(analyzer.analyzeInTraining(".").all()).hasSize(1);
  }

  @Test
  void infusionKeepsTheSpellingOfDev() {
    List<Sentence> dev =
        List.of(
            sentenceOf(
                Stream.of("«", "l’eau", "–", "גַּן")
                    .map(form -> new Morpheme(form, form, "X", "", ""))
                    .toList()));
    TrainingOptions options = TinyModels.options(o -> o.method = Method.MD);
    asInThePaper(options);
    Model model = Trainer.train(longSentences(5, 1), dev, options, TrainingListener.SILENT);
    assertThat(model.properties().get("dev")).startsWith("Words 100.00");
  }

  @Test
  void aReadingThatDiffersInXposAloneIsNotInfused() {
    Readings own =
        ForeignReadings.only("גן", List.of(new Morpheme("גן", "גן", "NOUN", "NN", "Number=Sing")));
    assertThat(
            ForeignReadings.infuse(
                    own, List.of(new Morpheme("גן", "גנ", "NOUN", "NNT", "Number=Sing")))
                .all())
        .hasSize(1);
    assertThat(
            ForeignReadings.infuse(
                    own, List.of(new Morpheme("גן", "גן", "NOUN", "NN", "Number=Plur")))
                .all())
        .hasSize(2);
  }
}
