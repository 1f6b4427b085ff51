package org.sarig.benchmarks.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sarig.cli.InProcess;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.evaluation.Evaluation;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.Treebanks;

/** {@code sarig parse} in this JVM. The model stays loaded; each run starts with an empty cache. */
record Command(String model, int threads, List<String> options) {
  /** What a run wrote, and how long it took. */
  record Result(String conllu, Timing timing) {}

  Command(String model) {
    this(model, 1, List.of());
  }

  Command with(String option, Object value) {
    List<String> more = new ArrayList<>(options);
    more.addAll(List.of(option, value.toString()));
    return new Command(model, threads, more);
  }

  Command withThreads(int count) {
    return new Command(model, count, options);
  }

  void run(InputStream in, OutputStream out) {
    List<String> args = new ArrayList<>(List.of("parse", "--model", model));
    args.addAll(List.of("--threads", Integer.toString(threads)));
    args.addAll(options);
    InProcess.sarig(args, in, out);
  }

  Result time(List<String> lines) throws Exception {
    InputStream in = new ByteArrayInputStream(FreshText.paragraphs(lines));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Timing timing = Timing.of(() -> run(in, out));
    String conllu = out.toString(StandardCharsets.UTF_8);
    return new Result(conllu, timing.withWords(countWords(conllu)));
  }

  /** Returns the LAS on a treebank, from its gold tokens. */
  double las(Path treebank) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    with("--from", "conllu").with("--", treebank).run(InputStream.nullInputStream(), out);
    List<Sentence> parsed = sentences(out.toString(StandardCharsets.UTF_8));
    return Objects.requireNonNull(
        Evaluation.of(Treebanks.read(treebank, null), parsed).scores().get("LAS"));
  }

  static List<Sentence> sentences(String conllu) {
    return InputFormat.CONLLU.open(new StringReader(conllu), "the output").readAll();
  }

  static long countWords(String conllu) {
    return sentences(conllu).stream().mapToLong(sentence -> sentence.words().size()).sum();
  }
}
