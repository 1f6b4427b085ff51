package org.sarig.cli;

import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.AtomicOutput;
import org.sarig.internal.io.formats.SentenceWriter;
import org.sarig.internal.model.Engine;
import org.sarig.uima.io.internal.XmiFormat;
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

  @Mixin ModelOptions model;
  @Mixin private EncodingOption encoding;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Count.class,
      description = "The output is the same for any number. Default: one a core, up to 8.")
  private int threads = Math.min(Runtime.getRuntime().availableProcessors(), MAX_DEFAULT_THREADS);

  /** Gives the command's work on a sentence. */
  abstract UnaryOperator<Sentence> step(Engine engine);

  /** Gives the format to write, given the value of --to. Once decoded, a lattice is one path. */
  String format(@Nullable String requested) {
    return requested == null ? "conllu" : requested.equals("lattice") ? "mapping" : requested;
  }

  @Override
  public Integer call() {
    input.check(spec.commandLine());
    Inputs.requireFiles(input);
    if (target.equals(InputOptions.STANDARD)) {
      writeTo(StandardOutput.NAME, main.out());
    } else {
      try (AtomicOutput file = AtomicOutput.open(target)) {
        writeTo(target.toString(), file.stream());
        file.commit();
      }
    }
    return 0;
  }

  private void writeTo(String name, OutputStream bytes) {
    Engine engine = model.engine(encoding.charset());
    UnaryOperator<Sentence> step = step(engine);
    String format = format(to);
    boolean addLattices =
        !input.goldMorphology()
            && !format.equals(FormatNames.XMI)
            && FormatNames.output(format).showsLattices();
    Output output = new Output(name, bytes, text -> writer(format, text, engine));
    try (Inputs inputs =
        new Inputs(
            input, encoding.charset(), output.watching(main.in()), engine.model().segmenter())) {
      OrderedWorkers.run(
          inputs,
          addLattices ? sentence -> step.apply(engine.analyze(sentence)) : step,
          output::write,
          threads);
      output.finish();
    } finally {
      // The sentences before a faulty one are still good.
      output.flush();
    }
  }

  private static SentenceWriter writer(String format, Writer text, Engine engine) {
    return format.equals(FormatNames.XMI)
        ? XmiFormat.writer(text, engine.model().properties().get("language"))
        : FormatNames.output(format).open(text);
  }
}
