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
          iahlt | he-iahlt | conllu | Words 98.6, UPOS 95.5, UFeats 90.9, Lemmas 97.0, LAS 85.1
          iahlt | he-iahlt | lines  | Tokens 99.8, LAS 85.0
          iahlt | he-everyday | conllu | Lemmas 97.0, LAS 87.5
          open  | he-iahlt | conllu | Words 98.4, UPOS 95.3, UFeats 90.8, Lemmas 96.8, LAS 84.9
          fast  | he-iahlt | conllu | Words 98.2, UPOS 94.5, UFeats 89.6, Lemmas 96.3, LAS 81.8
          htb   | he-htb   | conllu | Words 98.0, UPOS 96.0, UFeats 95.0, Lemmas 95.5, LAS 81.5
          htb   | he-htb   | text   | Tokens 99.4, LAS 81.5
          spmrl | he-spmrl | conllu | MD-Full 93.3, MD-POS 95.0, Dep-U 82.0, Dep-L 78.5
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
