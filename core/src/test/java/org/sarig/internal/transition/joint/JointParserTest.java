package org.sarig.internal.transition.joint;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.model.Engine;
import org.sarig.internal.testing.TinyTreebank;
import org.sarig.internal.training.Trainer;
import org.sarig.internal.training.TrainingListener;
import org.sarig.internal.training.TrainingOptions;

class JointParserTest {
  private static final int AMBIGUOUS = 8;

  /**
   * The token שמן, the ninth of twelve, is a verb if the sentence has no other, else an adjective.
   * Seven words that say nothing stand before it, so only the parser's stack can tell.
   */
  private static Sentence sentence(boolean hasVerb) {
    String start = hasVerb ? "ראה/VERB/0/root" : "הוא/PRON/9/nsubj";
    String middle = hasVerb ? " שמן/ADJ/1/xcomp" : " שמן/VERB/0/root";
    return TinyTreebank.parse(
        start + " מאוד/ADV/1/advmod".repeat(7) + middle + " אולי/ADV/9/advmod".repeat(3));
  }

  private static Engine train(Strategy strategy) {
    List<Sentence> data = IntStream.range(0, 80).mapToObj(i -> sentence(i % 2 == 0)).toList();
    TrainingOptions readings = new TrainingOptions();
    readings.strategy = strategy;
    return new Engine(
        Trainer.train(data, data.subList(0, 2), readings, TrainingListener.SILENT),
        WordList.NONE,
        0);
  }

  private static List<String> ambiguousTags(UnaryOperator<Sentence> decoder) {
    return Stream.of(true, false)
        .map(
            hasVerb ->
                decoder.apply(sentence(hasVerb).bare()).words().get(AMBIGUOUS).morpheme().upos())
        .toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"ARCGREEDY", "MDFIRST"})
  void syntaxChangesAMorphologicalChoice(Strategy.Kind kind) {
    Engine engine = train(Strategy.of(kind, 3));
    assertThat(Set.copyOf(ambiguousTags(engine::tag)))
        .as("the disambiguator alone cannot tell")
        .hasSize(1);
    assertThat(ambiguousTags(engine::parse)).containsExactly("ADJ", "VERB");
  }

  @Test
  void aPipelineKeepsTheDisambiguatorsChoice() {
    Engine engine = train(Strategy.of(Strategy.Kind.PIPELINE, 3));
    assertThat(ambiguousTags(engine::parse)).isEqualTo(ambiguousTags(engine::tag));
  }

  @Test
  void crossingArcsAreLearnedAndProduced() {
    Sentence crossing = TinyTreebank.parse("ספר/NOUN/2/nsubj יצא/VERB/0/root שכתבתי/VERB/1/acl");
    List<Sentence> data = Collections.nCopies(20, crossing);
    Engine engine =
        new Engine(
            Trainer.train(data, data, new TrainingOptions(), TrainingListener.SILENT),
            WordList.NONE,
            0);
    assertThat(engine.parse(crossing.bare()).words()).isEqualTo(crossing.words());
  }

  @Test
  void mdFirstTakesMemoryInProportionToASentencesLength() {
    Engine engine = train(Strategy.of(Strategy.Kind.MDFIRST, 3));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes =
        IntStream.of(1_000, 16_000)
            .mapToLong(
                length -> {
                  Sentence sentence = Sentence.ofForms(Collections.nCopies(length, "שמן"));
                  long before = threads.getCurrentThreadAllocatedBytes();
                  assertThat(engine.parse(sentence).words()).hasSize(length);
                  return (threads.getCurrentThreadAllocatedBytes() - before) / length;
                })
            .toArray();
    assertThat(bytes[1]).isLessThan(2 * bytes[0]);
  }
}
