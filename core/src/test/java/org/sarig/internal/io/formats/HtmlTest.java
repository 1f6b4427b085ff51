package org.sarig.internal.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarig.internal.io.formats.Samples.read;
import static org.sarig.internal.io.formats.Samples.table;
import static org.sarig.internal.io.formats.Samples.write;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.drawing.TreeLayout;

class HtmlTest {
  private static String page(InputFormat format, String document) {
    return write(OutputFormat.HTML, read(format, document));
  }

  private static List<Integer> positionsOfWords(String page) {
    return Pattern.compile("class=\"form\" x=\"(\\d+)\"")
        .matcher(page)
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .toList();
  }

  @Test
  void theTreeRunsInTheDirectionOfTheScript() {
    String hebrew =
        page(InputFormat.CONLLU, table("1 iPad _ X _ _ 0 a _ _\n2 חדש _ X _ _ 1 b _ _"));
    String latin = page(InputFormat.CONLLU, table("1 új _ X _ _ 2 a _ _\n2 ház _ X _ _ 0 b _ _"));

    assertThat(hebrew).contains("dir=\"rtl\"");
    assertThat(positionsOfWords(hebrew).get(0)).isGreaterThan(positionsOfWords(hebrew).get(1));
    assertThat(positionsOfWords(latin)).hasSize(2).isSorted();
  }

  @Test
  void theChosenPathIsMarked() {
    String page = page(InputFormat.CONLLUL, Samples.CONLLUL);

    assertThat(
            Pattern.compile("class=\"bar chosen\"[^>]*><span>([^<]*)")
                .matcher(page)
                .results()
                .map(match -> match.group(1)))
        .containsExactly("ב", "צל", "!");
    assertThat(page).contains("<span>בצל</span>", "25%");
  }

  @Test
  void manyReadingsAreFoldedButAllThere() {
    StringBuilder rows = new StringBuilder();
    for (int tag = 0; tag < 10; tag++) {
      rows.append("0 1 a _ T" + tag + " _ x=1 1\n0 1 a _ T" + tag + " _ x=2 1\n");
    }

    assertThat(page(InputFormat.LATTICE, table(rows.toString())))
        .containsSubsequence("T5 <i>×2", "4 more", "T6 <i>×2", "T9 <i>×2")
        .doesNotContain("bar chosen");
  }

  @Test
  void markupStaysText() {
    String markup = "\"><script>&";
    String rows = "# sent_id = @\n0-1 @ _\n0 1 @ @ @ @ @ Source=@ goldId=1\n";
    String page =
        page(InputFormat.CONLLUL, table(rows).replace("@", markup))
            + page(InputFormat.CONLLU, table("1 @ @ @ @ @ 0 @ _ _").replace("@", markup));

    assertThat(page).doesNotContain("<script").contains("&quot;&gt;&lt;script&gt;&amp;");
  }

  @Test
  void thePageIsWholeAndLoadsNothing() {
    assertThat(page(InputFormat.CONLLU, Samples.CONLLU.repeat(2)))
        .containsOnlyOnce("<!DOCTYPE html>")
        .endsWith("</html>\n")
        .doesNotContain("src=", "url(", "@import", "<link");
  }

  @Test
  void anArcLiesAboveThoseThatItSpans() {
    List<Word> words = read(InputFormat.CONLLU, Samples.CONLLU).get(0).words();
    TreeLayout layout = new TreeLayout(words);

    assertThat(List.of(layout.level(2), layout.level(3), layout.level(6), layout.level(8)))
        .containsExactly(1, 2, 3, 4);
  }
}
