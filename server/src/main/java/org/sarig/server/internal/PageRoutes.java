package org.sarig.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.io.formats.SentenceWriter;
import org.sarig.internal.model.Engine;

/** The page's files, and the route from which it gets drawings and CoNLL-U of one parse. */
final class PageRoutes {
  /** A browser is slow to lay out more lattices than these. The CoNLL-U has all sentences. */
  private static final int MAX_DRAWN = 50;

  private final ServedModels models;

  PageRoutes(ServedModels models) {
    this.models = models;
  }

  Map<String, Route> byPath() {
    try {
      return Map.of(
          "/", new Route.Fixed("text/html", resource("page.html")),
          "/page.js", new Route.Fixed("text/javascript", resource("page.js")),
          "/page.css", new Route.Fixed("text/css", drawingStyle() + resource("page.css")),
          "/page/parse", (Route.Computed) this::parse);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = PageRoutes.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    }
  }

  /** The page shows the drawings of {@code --to html}, and so takes that format's style sheet. */
  private static String drawingStyle() throws IOException {
    StringWriter sample = new StringWriter();
    OutputFormat.HTML.open(sample).write(Sentence.ofForms(List.of("a")));
    String html = sample.toString();
    return html.substring(html.indexOf("<style>") + "<style>".length(), html.indexOf("</style>"));
  }

  private void parse(Request request, JsonGenerator json) throws IOException {
    Parameters parameters = new Parameters(request);
    Engine engine = models.find(parameters.get("model", "")).engine();
    Reader text = new StringReader(parameters.required("data"));
    SentenceReader reader =
        request.paced(InputFormat.TEXT.open(text, "data", engine.model()::segmenter));
    try (SpooledText conllu = new SpooledText();
        SpooledText html = new SpooledText()) {
      SentenceWriter rows = OutputFormat.CONLLU.open(conllu.writer());
      SentenceWriter drawings = OutputFormat.HTML.open(html.writer());
      int count = 0;
      for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
        boolean drawn = count++ < MAX_DRAWN;
        Sentence parsed = engine.parse(drawn ? engine.analyze(sentence) : sentence);
        rows.write(parsed);
        if (drawn) {
          drawings.write(parsed);
        }
      }
      drawings.finish();
      json.writeNumberField("sentences", count);
      conllu.writeField(json, "conllu");
      html.writeField(json, "html");
    }
  }
}
