package org.sarig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.WordLists;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.LongSentences;
import org.sarig.internal.io.formats.MarkedText;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.io.formats.TextMarks;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyNetwork;
import org.sarig.internal.testing.TinyPhrases;
import org.sarig.internal.testing.TinyTreebank;
import org.sarig.internal.training.Trainer;
import org.sarig.internal.training.TrainingListener;
import org.sarig.internal.training.TrainingOptions;

/** The files that people write: each input format, word lists and templates. */
final class TextFuzzTargets {
  private static final String TEXT = "הילד אכל עוגה בגן.\n\nהכלב סגר את ביתה?";
  private static final String UNTIDY =
      "(א) תלמיד/ה <br>אמר: &quot;כןןן&quot; ב-10:30.[1] \u200fפרופ. **שָׁלוֹם** 5ק\"מ a@b.example 🙂\f\n"
          + "00:00:01,000 --> 00:00:02,500\n[1/2/24, 10:00] דנה: טוב";

  private TextFuzzTargets() {}

  static Map<String, FuzzTarget.Maker> all() {
    Map<String, FuzzTarget.Maker> all = new LinkedHashMap<>();
    for (InputFormat format : InputFormat.values()) {
      all.put(format.toString(), scratch -> format(format));
    }
    all.put("xmi", TextFuzzTargets::xmi);
    all.put("word-list", scratch -> wordList());
    all.put("templates", scratch -> templates());
    return all;
  }

  private static FuzzTarget format(InputFormat format) throws IOException {
    List<Engine> engines = List.of(engine(TinyModels.joint()), engine(TinyNetwork.model()));
    return new FuzzTarget(
        seeds(format), input -> decode(format, engines.get(input.length % 2), input));
  }

  private static Engine engine(Model model) {
    return Engine.shared(model, List.of(), null, 0);
  }

  private static List<byte[]> seeds(InputFormat format) throws IOException {
    if (format.needsSegmenter()) {
      return List.of(
          UNTIDY.getBytes(UTF_8),
          TEXT.getBytes(Charset.forName("windows-1255")),
          ("\ufeff" + TEXT).getBytes(Charset.forName("UTF-16LE")));
    }
    if (format == InputFormat.PTB) {
      return List.of(TinyPhrases.TREE.getBytes(UTF_8));
    }
    Engine engine = engine(TinyModels.joint());
    StringWriter written = new StringWriter();
    OutputFormat.valueOf(format.name())
        .open(written)
        .writeAll(
            InputFormat.TEXT.open(new StringReader(TEXT), "seed").readAll().stream()
                .map(sentence -> engine.parse(engine.analyze(sentence)))
                .toList());
    return List.of(written.toString().getBytes(UTF_8));
  }

  private static Reader text(byte[] input) {
    return TextInput.open(new ByteArrayInputStream(input), "input", null);
  }

  private static void decode(InputFormat format, Engine engine, byte[] input) throws IOException {
    SentenceReader reader =
        format.needsSegmenter()
            ? new MarkedText(
                text(input),
                "input",
                "id",
                new TextMarks(true, true),
                tap -> format.open(tap, "input", engine.model()::segmenter))
            : format.open(text(input), "input");
    List<Sentence> results = new ArrayList<>();
    for (Sentence sentence : new LongSentences(reader).readAll()) {
      results.add(engine.parse(engine.analyze(sentence)));
      if (format == InputFormat.CONLLU || format == InputFormat.MAPPING) {
        results.add(engine.parseWords(sentence));
      }
    }
    for (OutputFormat output : OutputFormat.values()) {
      if (output != OutputFormat.PTB) {
        output.open(Writer.nullWriter()).writeAll(results);
      }
    }
  }

  private static FuzzTarget xmi(Path scratch) throws IOException {
    Path model = scratch.resolve("tiny.sarig");
    TinyModels.joint().save(model);
    List<byte[]> seeds = new ArrayList<>();
    for (String command : List.of("parse", "analyze")) {
      seeds.add(
          Run.withInput("הילד אכל בגן.", command, "--model", model, "--to", "xmi")
              .out()
              .getBytes(UTF_8));
    }
    return new FuzzTarget(
        seeds,
        input -> {
          String to = input.length % 2 == 0 ? "xmi" : "conllu";
          Run run =
              Run.withInput(
                  input, "parse", "--model", model, "--from", "xmi", "--to", to, "--threads", 1);
          if (run.err().contains("sarig: internal error")
              || run.err().contains("sarig: out of memory")) {
            throw new AssertionError(run.err());
          }
          if (run.status() != 0) {
            throw new SarigException(run.err());
          }
        });
  }

  private static FuzzTarget wordList() throws IOException {
    Model model = TinyModels.joint();
    return new FuzzTarget(
        List.of(
            Files.readAllBytes(FuzzTarget.COMPATIBILITY.resolve("fixtures/words.tsv")),
            "lemma;form;upos;notes\r\n\"בצל\";בצל;noun;\"a \"\"note\"\"\"\r\n".getBytes(UTF_8),
            "0\t1\tבצל\tבצל\tNOUN\t_\tGender=Masc\t_\t_\n".getBytes(UTF_8)),
        input -> {
          Map<String, WordLists.Source> list =
              Map.of("list", () -> new ByteArrayInputStream(input));
          Engine engine = new Engine(model, WordLists.read(list, null, List.of("NOUN")), 0);
          engine.parse(Sentence.ofForms(List.of("השכנה", "ובצל", "ספר", "אכלו")));
        });
  }

  private static FuzzTarget templates() {
    List<BiConsumer<TrainingOptions, TemplateFile>> places =
        List.of(
            (options, file) -> options.mdTemplates = file,
            (options, file) -> options.depTemplates = file,
            (options, file) -> options.jointTemplates = file);
    List<byte[]> seeds = new ArrayList<>();
    Stream.of("md-sarig", "dep-sarig", "md-joint")
        .map(name -> TemplateFile.bundled("", name).text().getBytes(UTF_8))
        .forEachOrdered(text -> seeds.add(FuzzTarget.withChoice(seeds.size(), text)));
    List<Sentence> few = TinyTreebank.sentences(3, 1);
    return new FuzzTarget(
        seeds,
        input -> {
          TrainingOptions options = new TrainingOptions();
          options.mdEpochs = 1;
          options.epochs = 1;
          options.jackknife = 1;
          TemplateFile file =
              new TemplateFile("mine", new String(FuzzTarget.content(input), UTF_8));
          FuzzTarget.chosen(places, input).accept(options, file);
          Trainer.train(few, few.subList(0, 1), options, TrainingListener.SILENT);
        });
  }
}
