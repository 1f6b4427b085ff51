package org.sarig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.lexicon.LexiconWarnings;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.AtomicOutput;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.MarkedText;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.SentenceWriter;
import org.sarig.internal.io.formats.TextMarks;
import org.sarig.internal.io.formats.UniqueIds;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.GivenWords;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.Models;
import org.sarig.internal.text.Segmenter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What parse, tag and analyze share: they stream sentences through one step of the engine. */
abstract class DecodingCommand implements Callable<Integer> {
  /** Reading and writing are serial, so more threads than this seldom pay. */
  private static final int MAX_DEFAULT_THREADS = 8;

  @ParentCommand private Main main;
  @Spec private CommandSpec spec;
  @Mixin InputOptions input;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      converter = FormatNames.To.class,
      completionCandidates = FormatNames.To.class,
      description = "${COMPLETION-CANDIDATES}. Default: conllu, and lattice for analyze.")
  private @Nullable String to;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "Write to this file, which appears whole or not at all.")
  private Path target = InputOptions.STANDARD;

  @Mixin private DocumentOptions document;
  @Mixin ModelOptions model;
  @Mixin private EncodingOption encoding;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Count.class,
      description = "The output is the same for any number. Default: one a core, up to 8.")
  private int threads = Math.min(Runtime.getRuntime().availableProcessors(), MAX_DEFAULT_THREADS);

  Model load() {
    return Models.load(model.model());
  }

  /** Gives the command's work on a sentence. */
  abstract UnaryOperator<Sentence> step(Engine engine, GivenWords given);

  /** Says what of the step's result goes into a document that was read as XMI. */
  XmiFiles.Result result() {
    return input.goldMorphology() ? XmiFiles.Result.MISSING_TAGS : XmiFiles.Result.WORDS;
  }

  /** Gives the format to write, given the value of --to. Once decoded, a lattice is one path. */
  String format(@Nullable String requested) {
    return requested == null ? "conllu" : requested.equals("lattice") ? "mapping" : requested;
  }

  @Override
  public Integer call() {
    input.check(spec.commandLine());
    document.check(spec.commandLine(), input.format(), format(to));
    Inputs.requireFiles(input);
    XmiFiles xmi =
        input.isXmi() || writesXmi()
            ? new XmiFiles(input, document.typeSystems(), this::warn)
            : null;
    if (target.equals(InputOptions.STANDARD)) {
      writeTo(StandardOutput.NAME, main.out(), xmi);
      return 0;
    }
    Runnable writeTypeSystem = xmi != null && writesXmi() ? xmi.typeSystemBeside(target) : () -> {};
    try (AtomicOutput file = AtomicOutput.open(target)) {
      writeTo(target.toString(), file.stream(), xmi);
      writeTypeSystem.run();
      file.commit();
    }
    return 0;
  }

  private boolean writesXmi() {
    return format(to).equals(FormatNames.XMI);
  }

  private void warn(String message) {
    spec.commandLine().getErr().println("sarig: " + message);
  }

  private void writeTo(String name, OutputStream bytes, @Nullable XmiFiles xmi) {
    Engine engine =
        LexiconWarnings.sendingTo(this::warn, () -> model.engine(load(), encoding.charset()));
    GivenWords given = new GivenWords(engine, this::warn);
    UnaryOperator<Sentence> step = step(engine, given);
    if (xmi != null && input.isXmi() && writesXmi() && input.files().size() == 1) {
      annotate(name, bytes, xmi, engine, step);
    } else {
      stream(name, bytes, xmi, engine, step);
    }
    given.checkTags();
  }

  /** From XMI to XMI, the document itself is edited, so that it keeps all its layers. */
  private void annotate(
      String name, OutputStream bytes, XmiFiles xmi, Engine engine, UnaryOperator<Sentence> step) {
    Path file = input.files().get(0);
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
    try (Inputs inputs = new Inputs(input, encoding.charset(), main.in(), reader(xmi, engine))) {
      xmi.annotate(
          inputs.text(file, Inputs.name(file)),
          Inputs.name(file),
          engine.model().segmenter(),
          step,
          result(),
          out);
      out.flush();
    } catch (IOException e) {
      throw IoErrors.cannotWrite(name, e);
    }
  }

  private void stream(
      String name,
      OutputStream bytes,
      @Nullable XmiFiles xmi,
      Engine engine,
      UnaryOperator<Sentence> step) {
    boolean addLattices =
        !input.goldMorphology() && !writesXmi() && FormatNames.output(format(to)).showsLattices();
    Output output = new Output(name, bytes, text -> writer(text, xmi, engine));
    try (Inputs inputs =
        new Inputs(input, encoding.charset(), output.watching(main.in()), reader(xmi, engine))) {
      OrderedWorkers.run(
          new VisualOrderWarning(inputs, this::warn),
          addLattices ? sentence -> step.apply(engine.analyze(sentence)) : step,
          output::write,
          threads);
      output.finish();
    } finally {
      // The sentences before a faulty one are still good.
      output.flush();
    }
  }

  private Inputs.Format reader(@Nullable XmiFiles xmi, Engine engine) {
    Segmenter segmenter = engine.model().segmenter();
    TextMarks marks = document.marks();
    if (xmi != null && input.isXmi()) {
      return (text, name, id) -> xmi.sentences(text, name, id, segmenter, marks, writesXmi());
    }
    InputFormat format = FormatNames.input(input.format());
    return (text, name, id) ->
        marks.isNone()
            ? format.open(text, name, () -> segmenter)
            : new MarkedText(text, name, id, marks, tap -> format.open(tap, name, () -> segmenter));
  }

  private SentenceWriter writer(Writer text, @Nullable XmiFiles xmi, Engine engine) {
    if (xmi != null && writesXmi()) {
      return xmi.writer(text, engine.model());
    }
    OutputFormat format = FormatNames.output(format(to));
    return format.hasIds() && input.files().size() > 1
        ? new UniqueIds(format.open(text))
        : format.open(text);
  }
}
