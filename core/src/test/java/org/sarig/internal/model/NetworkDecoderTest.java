package org.sarig.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.io.modelfile.Container;
import org.sarig.internal.io.modelfile.ModelFile;
import org.sarig.internal.lattice.Lattices;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.testing.Mutations;
import org.sarig.internal.testing.NoisyTreebank;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyNetwork;
import org.sarig.internal.testing.TinyTreebank;
import org.sarig.internal.training.Trainer;
import org.sarig.internal.training.TrainingListener;
import org.sarig.internal.transition.dependency.Tree;
import org.sarig.internal.transition.joint.Strategy;

class NetworkDecoderTest {
  private static final List<Sentence> TEST = TinyTreebank.sentences(40, 3);
  private static final Sentence GARDEN = Sentence.ofForms(List.of("הילד", "אכל", "בגן", "."));

  private final Engine engine = new Engine(TinyNetwork.model(), WordList.NONE, 0);

  private static List<Sentence> parse(Engine parser) {
    return TEST.stream().map(Sentence::bare).map(parser::parse).toList();
  }

  private static List<String> forms(Sentence sentence) {
    return sentence.words().stream().map(word -> word.morpheme().form()).toList();
  }

  @ParameterizedTest
  @EnumSource
  void everyStrategyParsesAtAnyBeamAndLogsTheSavedModelsScore(Strategy.Kind kind) {
    Model model = TinyNetwork.train(options -> options.strategy = Strategy.of(kind, 1));
    for (int beam : List.of(0, 1)) {
      assertThat(
              Evaluation.of(TEST, parse(new Engine(model, WordList.NONE, beam)))
                  .scores()
                  .get("LAS"))
          .isGreaterThan(92);
    }
    List<Sentence> dev = TinyTreebank.sentences(20, 2);
    Engine own = new Engine(model, WordList.NONE, 0);
    double score =
        Evaluation.of(dev, dev.stream().map(Sentence::bare).map(own::parse).toList())
            .scores()
            .get("LAS");
    assertThat(model.properties().get("dev"))
        .contains(String.format(Locale.ROOT, "LAS %.2f", score));
  }

  @Test
  void theOutputIsTheSameOnAnyThreadAndThroughALattice() {
    assertThat(
            TEST.parallelStream()
                .map(Sentence::bare)
                .map(engine::analyze)
                .map(engine::parse)
                .map(Sentence::words)
                .toList())
        .isEqualTo(parse(engine).stream().map(Sentence::words).toList());
  }

  @Test
  void anArcThatIsRemovedCannotWin() {
    assertThat(forms(engine.parse(GARDEN))).contains("ב", "גן");
    List<Token> tokens = new ArrayList<>(GARDEN.tokens());
    List<Morpheme> foreign =
        List.of(
            new Morpheme("בג", "בג", "ODD", "", "Kind=New"),
            new Morpheme("ן", "ן", "PRON", "", ""));
    tokens.set(2, tokens.get(2).withLattice(Lattices.of(List.of(foreign), List.of(""))));
    Sentence parsed = engine.parse(GARDEN.withTokens(tokens));
    assertThat(parsed.tokens().get(2).morphemes()).isEqualTo(foreign);
    assertThat(Tree.of(parsed.words()).fault()).isNull();
  }

  @Test
  void aUsersWordWinsAgainstTheNetwork() {
    Sentence sentence = Sentence.ofForms(List.of("הילד", "אכל", "בננה", "."));
    Morpheme listed = new Morpheme("בננה", "בננה", "NOUN", "NOUN", "Gender=Fem|Number=Sing");
    WordList words = key -> key.equals("בננה") ? List.of(listed) : List.of();
    assertThat(forms(engine.parse(sentence))).doesNotContain("בננה");
    assertThat(
            new Engine(TinyNetwork.model(), words, 0).parse(sentence).tokens().get(2).morphemes())
        .containsExactly(listed);
  }

  @Test
  void givenWordsAreKept() {
    for (Sentence gold : NoisyTreebank.sentences(20, 5)) {
      Sentence parsed = engine.parseWords(gold);
      assertThat(parsed.words())
          .map(Word::morpheme)
          .isEqualTo(gold.words().stream().map(Word::morpheme).toList());
      assertThat(Tree.of(parsed.words()).fault()).isNull();
    }
  }

  @Test
  void probabilitiesComeOnRequestAndChangeNoChoice() {
    List<Word> plain = engine.parse(GARDEN).words();
    List<Word> sure = engine.withProbabilities().parse(GARDEN).words();
    assertThat(plain).allMatch(word -> Double.isNaN(word.probability()));
    assertThat(sure).allSatisfy(word -> assertThat(word.probability()).isStrictlyBetween(0.5, 1.0));
    assertThat(sure).map(word -> word.withProbability(Double.NaN)).isEqualTo(plain);
  }

  @Test
  void theLongestSentenceTakesMemoryInProportionAndKeepsItsClauses() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes =
        IntStream.of(1_000, Engine.MAX_TOKENS)
            .mapToLong(
                length -> {
                  Sentence sentence =
                      Sentence.ofForms(
                          IntStream.range(0, length)
                              .mapToObj(t -> GARDEN.tokens().get(t % 4).form())
                              .toList());
                  long before = threads.getCurrentThreadAllocatedBytes();
                  List<Word> words = engine.parse(sentence).words();
                  long each = (threads.getCurrentThreadAllocatedBytes() - before) / length;
                  assertThat(words).filteredOn(word -> word.head() == 0).hasSize(1);
                  assertThat(words.stream().filter(word -> word.relation().equals("det")).count())
                      .isGreaterThan(length / 5);
                  return each;
                })
            .toArray();
    assertThat(bytes[1]).isLessThan(2 * bytes[0]);
  }

  @Property(tries = 60, seed = "1")
  void anyTokensGetOneTree(
      @ForAll @Size(max = 12) List<@StringLength(min = 1, max = 30) String> forms) {
    Sentence parsed = engine.withProbabilities().parse(Sentence.ofForms(forms));
    assertThat(parsed.words()).allMatch(word -> word.probability() >= 0 && word.probability() <= 1);
    assertThat(Tree.of(parsed.words()).fault()).isEqualTo(forms.isEmpty() ? "no root" : null);
  }

  @Test
  void aNetworkOnTheClassPathIsNamedAndChecked(@TempDir Path folder) throws IOException {
    Path file =
        Files.createDirectories(folder.resolve("org/sarig/networks")).resolve("toy.network");
    Files.write(file, TinyNetwork.resource("tiny.network"));
    Thread thread = Thread.currentThread();
    ClassLoader original = thread.getContextClassLoader();
    byte[] saved;
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      thread.setContextClassLoader(loader);
      saved = TinyModels.train(options -> options.useNetwork("toy")).toBytes();
      Model model = Model.read("toy.sarig", new ByteArrayInputStream(saved));
      assertThat(model.sectionSizes().get("network")).isLessThan(100);
      assertThat(parse(new Engine(model, WordList.NONE, 0))).isEqualTo(parse(engine));
      Map<String, byte[]> sections = Mutations.sectionsOf(Container.Kind.MODEL, saved);
      // The checksum follows the name and its length.
      sections.get("network")[1 + "toy".length()]++;
      assertThatThrownBy(
              () -> Model.read("toy.sarig", new ByteArrayInputStream(ModelFile.toBytes(sections))))
          .hasMessageContaining("another network 'toy'");
    } finally {
      thread.setContextClassLoader(original);
    }
    assertThatThrownBy(() -> Model.read("toy.sarig", new ByteArrayInputStream(saved)))
        .hasMessageContaining("add org.sarig:sarig-network-toy");
  }

  @Test
  void aNetworkOfAnotherSchemeIsRefused(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("tiny.network"), TinyNetwork.resource("tiny.network"));
    List<Sentence> other = List.of(TinyTreebank.parse("ילד/NN/2/subj אכל/VB/0/ROOT"));
    assertThatThrownBy(
            () ->
                Trainer.train(
                    other,
                    other,
                    TinyModels.options(o -> o.useNetwork(file.toString())),
                    TrainingListener.SILENT))
        .hasMessageContaining("tiny.network: the network is of another scheme");
  }
}
