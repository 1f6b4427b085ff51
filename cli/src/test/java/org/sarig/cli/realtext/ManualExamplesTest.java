package org.sarig.cli.realtext;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sarig.Sarig;

/** The first sentences that a reader tries are those in the README, the manual and the Javadoc. */
class ManualExamplesTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern SENTENCE = Pattern.compile("[א-ת]+( [א-ת]+){2,} ?[.?]");

  /** The sentences that still have an error. They are listed so that no other can break unseen. */
  private static final List<String> KNOWN_WRONG =
      List.of(
          "לדברי מנכ\"ל העירייה, המבנה יכלול כ-40,000 ספרים ואולם להרצאות.",
          "גנן גידל דגן בגן .",
          "הילדים קראו ספר בגן.");

  private record Example(String model, String text, List<String> words) {}

  private static List<Example> examples() throws Exception {
    Path file = Path.of(ManualExamplesTest.class.getResource("manual-examples.txt").toURI());
    List<String> lines =
        Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).toList();
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 2) {
      String[] cells = lines.get(i).split("\t", -1);
      examples.add(new Example(cells[0], cells[1], List.of(lines.get(i + 1).split(" ", -1))));
    }
    return examples;
  }

  private static List<String> parsed(Example example) {
    return Sarig.load(example.model).parse(example.text).stream()
        .flatMap(sentence -> sentence.words().stream())
        .map(
            word ->
                "%s/%s/%s/%d/%s"
                    .formatted(
                        word.form(), word.lemma(), word.upos(), word.head(), word.relation()))
        // The treebank has both tags for the question word, about equally often.
        .map(word -> word.replace("האם/ADV/", "האם/SCONJ/"))
        .toList();
  }

  @Test
  void theExamplesAreParsedCorrectly() throws Exception {
    for (Example example : examples()) {
      if (KNOWN_WRONG.contains(example.text)) {
        assertThat(parsed(example)).as(example.text).isNotEqualTo(example.words);
      } else {
        assertThat(parsed(example)).as(example.text).isEqualTo(example.words);
      }
    }
  }

  @Test
  void noExampleIsLeftOut() throws Exception {
    List<Path> pages = new ArrayList<>();
    pages.add(ROOT.resolve("README.md"));
    pages.add(ROOT.resolve("core/src/main/java/org/sarig/Sarig.java"));
    pages.add(ROOT.resolve("server/src/main/resources/org/sarig/server/internal/page.html"));
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      docs.filter(page -> page.toString().endsWith(".md")).forEach(pages::add);
    }
    List<String> shown = new ArrayList<>();
    for (Path page : pages) {
      SENTENCE
          .matcher(Files.readString(page))
          .results()
          .map(MatchResult::group)
          .forEach(shown::add);
    }
    Sarig.load()
        .parse(Files.readString(ROOT.resolve("examples/hebrew.txt")))
        .forEach(sentence -> shown.add(sentence.text()));

    assertThat(shown).hasSameElementsAs(examples().stream().map(Example::text).toList());
  }
}
