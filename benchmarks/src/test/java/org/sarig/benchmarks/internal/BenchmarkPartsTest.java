package org.sarig.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class BenchmarkPartsTest {
  @Test
  void noParagraphIsHandedOutTwice(@TempDir Path folder) throws IOException {
    Corpus text = new Corpus(Files.writeString(folder.resolve("a.txt"), "a a\nb\n\na a\nc d\n"));
    assertThat(text.take(1)).containsExactly("a a");
    assertThat(text.take(2)).containsExactly("b", "c d");
    assertThatThrownBy(() -> text.take(1)).hasMessageContaining("too short");
  }

  @Test
  void sentencesOfAnyLengthHaveAllTheWords() {
    assertThat(Scaling.sentences(List.of("a", "b", "c"), 2)).containsExactly("a b", "c");
  }

  @Test
  void theCommandAndThePipelineDoTheSameWork(@TempDir Path work) throws Exception {
    List<String> text = List.of("הילדה קראה ספר בגינה", "הכלב ישן");
    Timing command = new Command("iahlt", "text").time(text);
    assertThat(command.words()).isGreaterThan(6);
    assertThat(new StagedPipeline("iahlt", work).time(text).words()).isEqualTo(command.words());
  }

  @Test
  void aMissedTargetStandsOut() {
    Table table = Table.ofTargets();
    table.atLeast("speed", 0.39, 0.4);
    table.atMost("time", 1.2, 1.5);

    assertThat(table.toString())
        .endsWith("| speed | 0.39 | at least 0.4 | NO |\n| time | 1.20 | at most 1.5 | yes |\n");
  }

  @Test
  void anAxisCoversItsValuesWithRoundNumbers() {
    Plot.Axis axis = Plot.Axis.covering(77.3, 81.9, 0, 100);

    assertThat(axis.label(0)).isEqualTo("77");
    assertThat(axis.label(axis.steps())).isEqualTo("82");
    assertThat(axis.place(79.5)).isEqualTo(50);
  }

  @Test
  void thePlotIsWellFormed() throws Exception {
    List<Plot.Point> points = List.of(new Plot.Point("1", 9000, 77), new Plot.Point("8", 2000, 81));

    String svg = new Plot(points).svg("x", "y");

    Document picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertThat(picture.getElementsByTagName("circle").getLength()).isEqualTo(2);
  }
}
