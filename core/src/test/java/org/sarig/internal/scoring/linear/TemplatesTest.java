package org.sarig.internal.scoring.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.SarigException;

class TemplatesTest {
  private enum Cell {
    A,
    B,
    C
  }

  private static final Vocabulary VOCABULARY =
      new Vocabulary()
          .add("x", 0, Cell.values())
          .add("y", 1, Cell.values())
          .addList("each", 2)
          .addList("all", 2);
  private static final int[][] SOURCES = {{1, 2, 3}, {4, 5, 6}, {7, 8}};

  private static List<Integer> keys(String text, int[][] sources) {
    Templates.Extractor extractor =
        new TemplateFile("mine.txt", text)
            .compile(List.of("s"), List.of(VOCABULARY))
            .get(0)
            .extractor();
    int count = extractor.extract(sources);
    return Arrays.stream(extractor.keys(), 0, count).sorted().boxed().toList();
  }

  @Test
  void bracesStandForEachAlternativeAndOrderAndRepeatsDoNotCount() {
    assertThat(keys("# note\r\n[s]\r\n{x,y}.a  x.{b,c} # more\n\nx.b\tx.a", SOURCES))
        .hasSize(4)
        .isEqualTo(keys("[s]\nx.c y.a\nx.b y.a\nx.a x.c\nx.a x.b", SOURCES));
  }

  @Test
  void aListFiresOnceForEachValue() {
    int[][] longList = {{1, 2, 3}, {4, 5, 6}, IntStream.range(0, 50).toArray()};
    assertThat(keys("[s]\nx.a each\ny.a", longList)).hasSize(51).doesNotHaveDuplicates();
  }

  @Test
  void aKeyDependsOnItsAtomsAlone() {
    int[][] otherB = {{1, 9, 3}, {4, 5, 6}, {7, 8}};
    assertThat(keys("[s]\nx.a y.b", otherB)).isEqualTo(keys("[s]\nx.a y.b", SOURCES));
    assertThat(keys("[s]\nx.b y.b", otherB)).isNotEqualTo(keys("[s]\nx.b y.b", SOURCES));
  }

  @Property(tries = 100, seed = "1")
  void sharedSumsGiveTheKeysOfEachTemplateAlone(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> atoms = List.of("x.a", "x.b", "x.c", "y.a", "y.b", "y.c", "each");
    List<String> lines =
        random
            .ints(20, 1, 1 << atoms.size())
            .distinct()
            .mapToObj(
                bits ->
                    IntStream.range(0, atoms.size())
                        .filter(a -> (bits >> a & 1) == 1)
                        .mapToObj(atoms::get)
                        .collect(Collectors.joining(" ")))
            .toList();
    assertThat(keys("[s]\n" + String.join("\n", lines), SOURCES))
        .isEqualTo(
            lines.stream()
                .flatMap(line -> keys("[s]\n" + line, SOURCES).stream())
                .sorted()
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x.a|line 1: a template must follow",
        "[t]|line 1: unknown section [t]",
        "[s];x.a;x.d|line 3: [s] has no atom 'x.d'",
        "[s];x.{a,b|line 2: the braces do not match",
        "[s];each all|line 2: a template may have only one atom that is a list",
        "[s];{,}|line 2: a template must have from 1"
      })
  void aMistakeIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> keys(text.replace(';', '\n'), SOURCES))
        .isInstanceOf(SarigException.class)
        .hasMessageStartingWith("mine.txt, " + message);
  }
}
