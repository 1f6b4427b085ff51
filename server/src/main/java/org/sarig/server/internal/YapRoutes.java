package org.sarig.server.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Engine;

/** YAP's five routes. Each takes one key of a JSON object, and answers with YAP's files. */
final class YapRoutes {
  static final String ROOT = "/yap/";

  private static final String MODEL = "spmrl";
  private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");
  private static final Pattern WHOLE_ROW = Pattern.compile("(?:[^\\t]*\\t){7}\\d+");
  private static final Pattern NO_FEATURES = Pattern.compile("(?md)^((?:[^\\t\\n]*\\t){5})_\\t");

  /** The keys of an answer. */
  private enum Part {
    MA_LATTICE(OutputFormat.LATTICE),
    MD_LATTICE(OutputFormat.MAPPING),
    DEP_TREE(OutputFormat.CONLLX);

    private final OutputFormat format;

    Part(OutputFormat format) {
      this.format = format;
    }

    String of(Sentence sentence) throws IOException {
      StringWriter rows = new StringWriter();
      format.open(rows).write(sentence);
      // In its trees, and only there, YAP leaves the cell of no features empty.
      return this == DEP_TREE
          ? NO_FEATURES.matcher(rows.toString()).replaceAll("$1\t")
          : rows.toString();
    }
  }

  @FunctionalInterface
  private interface Step {
    Sentence apply(Engine engine, Sentence sentence);
  }

  private final ServedModels models;

  YapRoutes(ServedModels models) {
    this.models = models;
  }

  Map<String, Route> byPath() {
    Step staged = (engine, sentence) -> engine.parseWords(engine.tag(engine.analyze(sentence)));
    Step joint = (engine, sentence) -> engine.parse(engine.analyze(sentence));
    return Map.of(
        ROOT + "heb/ma", route("text", InputFormat.TOKENS, Engine::analyze, Part.MA_LATTICE),
        ROOT + "heb/md", route("amblattice", InputFormat.LATTICE, Engine::tag, Part.MD_LATTICE),
        ROOT + "heb/dep",
            route("disamblattice", InputFormat.MAPPING, Engine::parseWords, Part.DEP_TREE),
        ROOT + "heb/pipeline", route("text", InputFormat.TOKENS, staged, Part.values()),
        ROOT + "heb/joint", route("text", InputFormat.TOKENS, joint, Part.values()));
  }

  private Route.Computed route(String key, InputFormat format, Step step, Part... parts) {
    return (request, json) -> {
      String value =
          Json.field(Utf8.decode(request.body().input().readAllBytes(), "the body"), key);
      String file = format == InputFormat.TOKENS ? tokenALine(value) : unescaped(value);
      Engine engine = models.find(MODEL).engine();
      if (List.of(parts).contains(Part.DEP_TREE)) {
        engine.model().requiring(Decoder.Syntax.DEPENDENCIES, "use the routes ma and md");
      }
      SentenceReader reader = request.paced(format.open(new StringReader(file), key));
      answer(reader, sentence -> step.apply(engine, sentence), parts, json);
    };
  }

  private static void answer(
      SentenceReader reader, UnaryOperator<Sentence> step, Part[] parts, JsonGenerator json)
      throws IOException {
    List<SpooledText> texts = Stream.generate(SpooledText::new).limit(parts.length).toList();
    try {
      for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
        Sentence result = step.apply(sentence);
        for (int i = 0; i < parts.length; i++) {
          texts.get(i).writer().write(parts[i].of(result));
        }
      }
      for (int i = 0; i < parts.length; i++) {
        texts.get(i).writeField(json, parts[i].name().toLowerCase(Locale.ROOT));
      }
    } finally {
      for (SpooledText text : texts) {
        text.close();
      }
    }
  }

  /** One space parts tokens and two end a sentence, just as line ends do in YAP's files. */
  private static String tokenALine(String text) {
    return text.replace(' ', '\n').replace('\t', '\n');
  }

  /** Reads a backslash and t or n as a tab or a line end, but not inside a row that is whole. */
  private static String unescaped(String lattice) {
    return LINE.matcher(lattice)
        .replaceAll(
            line ->
                Matcher.quoteReplacement(
                    WHOLE_ROW.matcher(line.group()).matches()
                        ? line.group()
                        : line.group().replace("\\t", "\t").replace("\\n", "\n")));
  }
}
