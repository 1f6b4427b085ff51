package org.sarig.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.SentenceReader;

class OrderedWorkersTest {
  private final AtomicInteger read = new AtomicInteger();
  private final List<Integer> written = new ArrayList<>();

  private SentenceReader numbers(int count) {
    return () -> read.get() < count ? Sentence.ofForms(List.of("" + read.getAndIncrement())) : null;
  }

  private void write(Sentence sentence) {
    written.add(Integer.valueOf(sentence.text()));
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  @Test
  void aSentenceThatIsOvertakenIsStillWrittenFirst() {
    CompletableFuture<Boolean> overtaken = new CompletableFuture<>();
    UnaryOperator<Sentence> decoder =
        sentence -> {
          if (sentence.text().equals("0")) {
            overtaken.join();
          } else if (sentence.text().equals("9")) {
            overtaken.complete(true);
          }
          return sentence;
        };

    OrderedWorkers.run(numbers(5000), decoder, this::write, 4);

    assertThat(written).isEqualTo(upTo(5000));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void allBeforeAFailureIsWrittenAndLittleAfterItIsRead(int threads) {
    UnaryOperator<Sentence> decoder =
        sentence -> {
          if (Integer.parseInt(sentence.text()) >= 100) {
            throw new SarigException("sentence " + sentence.text());
          }
          return sentence;
        };

    assertThatThrownBy(() -> OrderedWorkers.run(numbers(100_000), decoder, this::write, threads))
        .hasMessage("sentence 100");
    assertThat(written).isEqualTo(upTo(100));
    assertThat(read.get()).isLessThan(20_000);
  }

  @Test
  void aFailureOfTheReaderComesAfterTheSentencesBeforeIt() {
    SentenceReader good = numbers(50);
    SentenceReader reader =
        () -> {
          Sentence sentence = good.read();
          if (sentence == null) {
            throw new SarigException("bad row");
          }
          return sentence;
        };

    assertThatThrownBy(() -> OrderedWorkers.run(reader, UnaryOperator.identity(), this::write, 3))
        .hasMessage("bad row");
    assertThat(written).isEqualTo(upTo(50));
  }
}
