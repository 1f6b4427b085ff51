package org.sarig.internal.io.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.drawing.Html;
import org.sarig.internal.io.drawing.LatticeDrawing;
import org.sarig.internal.io.drawing.TreeDrawing;

/**
 * Writes one page with each sentence's text, tree and lattice. It has no scripts and loads nothing.
 * No sentences give no page.
 */
final class HtmlWriter implements SentenceWriter {
  private final Writer out;
  private final SentenceWriter sections;
  private boolean started;

  HtmlWriter(Writer out) {
    this.out = out;
    this.sections = new BlockWriter(out, HtmlWriter::appendSection);
  }

  @Override
  public void write(Sentence sentence) throws IOException {
    if (!started) {
      started = true;
      try (InputStream head = HtmlWriter.class.getResourceAsStream("page-head.html")) {
        out.write(new String(Objects.requireNonNull(head).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    sections.write(sentence);
  }

  @Override
  public void finish() throws IOException {
    if (started) {
      out.write("</body>\n</html>\n");
    }
  }

  private static void appendSection(StringBuilder page, Sentence sentence, long number) {
    StringBuilder text = new StringBuilder();
    Comments.appendText(text, sentence);
    boolean rightToLeft = Html.isRightToLeft(sentence.text());
    String id = sentence.id().isEmpty() ? Long.toString(number) : sentence.id();
    page.append("<section id=\"s").append(number);
    page.append("\" dir=\"").append(rightToLeft ? "rtl" : "ltr").append("\">\n");
    page.append("<h2><a dir=\"auto\" href=\"#s").append(number).append("\">");
    page.append(Html.escape(id)).append("</a> <span>");
    page.append(Html.escape(text.toString())).append("</span></h2>\n");
    if (!sentence.words().isEmpty()) {
      new TreeDrawing(sentence, rightToLeft).appendTo(page);
    }
    if (sentence.tokens().stream().anyMatch(token -> token.lattice() != null)) {
      LatticeDrawing.append(page, sentence);
    }
    page.append("</section>\n");
  }
}
