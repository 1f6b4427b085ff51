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
  void noLineIsHandedOutTwice(@TempDir Path folder) throws IOException {
    FreshText text = new FreshText(Files.writeString(folder.resolve("a.txt"), "a\nb\n\na\nc\n"));

    assertThat(text.take(1)).containsExactly("a");
    assertThat(text.takeJoined(1, 2)).containsExactly("b c");
    assertThatThrownBy(() -> text.take(1)).hasMessageContaining("too few");
  }

  @Test
  void theCommandAndThePipelineDoTheSameWork() throws Exception {
    Files.createDirectories(Setup.WORK);
    List<String> lines = List.of("הילדה קראה ספר בגינה", "הכלב ישן");

    Timing command = new Command("iahlt").time(lines).timing();

    assertThat(command.words()).isGreaterThan(6);
    assertThat(new StagedPipeline("iahlt").time(lines).words()).isEqualTo(command.words());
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

    String svg = new Plot(points).svg("x", "y", "by beam");

    Document picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertThat(picture.getElementsByTagName("circle").getLength()).isEqualTo(2);
  }
}
