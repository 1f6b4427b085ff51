package org.sarig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.Treebanks;

/** The least that the bundled models score on their dev sets, through the real command. */
@EnabledIfEnvironmentVariable(named = "SARIG_DATA", matches = ".+")
class AccuracyTest {
  @ParameterizedTest(name = "{0} from {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          iahlt | he-iahlt | conllu | Words 98.8, UPOS 95.9, UFeats 91.3, Lemmas 97.3, LAS 87.9
          iahlt | he-iahlt | lines  | Tokens 99.8, LAS 87.8
          iahlt | he-everyday | conllu | Lemmas 97.4, LAS 91.7
          open  | he-iahlt | conllu | Words 98.7, UPOS 95.9, UFeats 91.4, Lemmas 97.1, LAS 87.8
          fast  | he-iahlt | conllu | Words 98.7, UPOS 95.6, UFeats 90.8, Lemmas 97.0, LAS 85.9
          htb   | he-htb   | conllu | Words 98.6, UPOS 97.1, UFeats 96.5, Lemmas 97.2, LAS 87.0
          htb   | he-htb   | text   | Tokens 99.9, LAS 86.9
          spmrl | he-spmrl | conllu | MD-Full 94.2, MD-POS 96.0, Dep-U 86.7, Dep-L 83.8
          """)
  void staysAboveItsFloors(String model, String treebank, String from, String floors) {
    Path dev = Path.of(System.getenv("SARIG_DATA"), treebank, "dev.conllu");
    List<Sentence> gold = Treebanks.read(dev, null);
    String between = from.equals("lines") ? "\n" : " ";
    String text = gold.stream().map(Sentence::text).collect(Collectors.joining(between));

    Run run =
        from.equals("conllu")
            ? Run.sarig("parse", "--model", model, "--from", from, dev)
            : Run.withInput(text, "parse", "--model", model, "--from", from);

    assertThat(run.status()).as(run.err()).isZero();
    List<Sentence> parsed = InputFormat.CONLLU.open(new StringReader(run.out()), "out").readAll();
    Map<String, Double> scores = Evaluation.of(gold, parsed).scores();
    SoftAssertions softly = new SoftAssertions();
    for (String floor : floors.split(", ", -1)) {
      String[] nameAndScore = floor.split(" ", -1);
      softly
          .assertThat(scores.get(nameAndScore[0]))
          .as(nameAndScore[0])
          .isGreaterThanOrEqualTo(Double.parseDouble(nameAndScore[1]));
    }
    softly.assertAll();
  }
}
