package org.sarig.internal.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.testing.NoisyTreebank;
import org.sarig.internal.testing.TinyModels;

class ResumeTest {
  private static final List<Sentence> TRAIN = NoisyTreebank.sentences(80, 1);
  private static final List<Sentence> DEV = NoisyTreebank.sentences(20, 2);

  @TempDir Path folder;
  private final List<String> tasks = new ArrayList<>();

  /** Trains, and is interrupted as soon as the task of the given name begins. */
  private byte[] train(String last, Consumer<TrainingOptions> choose) {
    tasks.clear();
    TrainingListener listener =
        new TrainingListener() {
          @Override
          public void begin(String task, int steps) {
            tasks.add(task);
            if (task.equals(last)) {
              throw new IllegalStateException("interrupted");
            }
          }
        };
    TrainingOptions options = TinyModels.options(choose);
    options.restart = 2;
    options.checkpoints = folder.resolve("saved");
    return Trainer.train(TRAIN, DEV, options, listener).toBytes();
  }

  private void interruptAt(String task) {
    assertThatThrownBy(() -> train(task, options -> {})).hasMessage("interrupted");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Disambiguator, epoch 1",
        "Disambiguator, epoch 3",
        "Jackknifing, block 2, epoch 2",
        "Parser, epoch 1",
        "Parser, epoch 2",
        "Parser, epoch 3"
      })
  void aResumedRunRepeatsNoEpochAndGivesTheSameBytes(String task) {
    byte[] unbroken = train("", options -> {});
    interruptAt(task);
    assertThat(train("", options -> options.resume = true)).isEqualTo(unbroken);
    assertThat(tasks).startsWith("Analyzing", task);
  }

  @Test
  void otherOptionsAreRefused() {
    interruptAt("Parser, epoch 1");
    assertThatThrownBy(
            () ->
                train(
                    "",
                    options -> {
                      options.resume = true;
                      options.seed = 5;
                    }))
        .isInstanceOf(SarigException.class)
        .hasMessageContaining("other data or options");
  }

  @Test
  void aDamagedCheckpointIsNamed() throws IOException {
    interruptAt("Parser, epoch 1");
    Path file = folder.resolve("saved/disambiguator.stage");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
    assertThatThrownBy(() -> train("", options -> options.resume = true))
        .isInstanceOf(SarigException.class)
        .hasMessageStartingWith(file + ": the file is damaged");
  }

  @Test
  void cleaningUpSparesAUsersFile() throws IOException {
    interruptAt("Parser, epoch 1");
    Path notes = Files.writeString(folder.resolve("saved/notes.txt"), "mine");
    Checkpoints.delete(folder.resolve("saved"));
    assertThat(notes.getParent().toFile().list()).containsExactly("notes.txt");
  }
}
