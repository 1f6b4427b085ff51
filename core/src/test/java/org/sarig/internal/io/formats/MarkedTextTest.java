package org.sarig.internal.io.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.sarig.internal.text.Segmenter;

class MarkedTextTest {
  private static final Segmenter SEGMENTER = Segmenter.learn(List.of());

  private static String conllu(String text, InputFormat format, TextMarks marks)
      throws IOException {
    StringWriter out = new StringWriter();
    OutputFormat.CONLLU
        .open(out)
        .writeAll(
            new MarkedText(
                    new StringReader(text),
                    "test",
                    "doc",
                    marks,
                    in -> format.open(in, "test", () -> SEGMENTER))
                .readAll());
    return out.toString();
  }

  @Test
  void anEmptyLineStartsAParagraph() throws IOException {
    String conllu =
        conllu("אחת. שתיים.\r\nשלוש.\r\n \r\nארבע.", InputFormat.TEXT, new TextMarks(true, false));

    assertThat(conllu.lines().filter(line -> line.matches("# (new|sent).*")))
        .containsExactly(
            "# newdoc id = doc",
            "# newpar",
            "# sent_id = 1",
            "# sent_id = 2",
            "# sent_id = 3",
            "# newpar",
            "# sent_id = 4");
    assertThat(conllu).doesNotContain("TokenRange");
  }

  @Test
  void offsetsCountCodePointsAndSpacesAreEscaped() throws IOException {
    String conllu = conllu(" 😀 שלום,\t לך\n", InputFormat.TEXT, new TextMarks(false, true));

    assertThat(
            conllu.lines().filter(line -> line.contains("\t")).map(line -> line.split("\t", -1)[9]))
        .containsExactly(
            "SpacesBefore=\\s|TokenRange=1:2",
            "SpaceAfter=No|TokenRange=3:7",
            "SpacesAfter=\\t\\s|TokenRange=7:8",
            "SpacesAfter=\\n|TokenRange=10:12");
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "שלום",
            "a",
            ".",
            "?",
            "|",
            "\\s",
            "😀",
            " ",
            " ",
            "\n",
            "\r\n",
            "\t",
            "\u00a0",
            "\u200f",
            "\ufeff",
            "\f",
            "-",
            " ".repeat(5000))
        .list()
        .ofMaxSize(40)
        .map(
            pieces ->
                String.join("", pieces)
                    + "סוף"
                    + String.join("", pieces.subList(0, pieces.size() / 4)).replace("\ufeff", ""));
  }

  @Property(tries = 300, seed = "1")
  void theTextCanBeRestored(@ForAll("texts") String text, @ForAll boolean lines)
      throws IOException {
    StringBuilder restored = new StringBuilder();
    for (String row :
        conllu(text, lines ? InputFormat.LINES : InputFormat.TEXT, new TextMarks(true, true))
            .split("\n", -1)) {
      if (!row.isEmpty() && !row.startsWith("#")) {
        String[] cells = row.split("\t", -1);
        restored.append(item(cells[9], "SpacesBefore=", ""));
        int begin = restored.codePointCount(0, restored.length());
        restored.append(item(cells[9], "SpacesInToken=", cells[1]));
        assertThat(item(cells[9], "TokenRange=", ""))
            .isEqualTo(begin + ":" + restored.codePointCount(0, restored.length()));
        restored.append(
            item(cells[9], "SpacesAfter=", Misc.has(cells[9], Misc.NO_SPACE) ? "" : " "));
      }
    }
    assertThat(restored.toString()).isEqualTo(text);
  }

  private static String item(String misc, String name, String otherwise) {
    String value = Misc.value(misc, name);
    return value == null
        ? otherwise
        : Pattern.compile("\\\\(.)")
            .matcher(value)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        "" + " \t\r\n|\\".charAt("strnp\\".indexOf(escape.group(1)))));
  }
}
