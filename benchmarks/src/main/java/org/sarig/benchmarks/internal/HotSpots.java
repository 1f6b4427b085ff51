package org.sarig.benchmarks.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.analyzer.lexicon.Lexicons;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.Models;
import org.sarig.internal.text.Spelling;

/**
 * Each stage alone, in microseconds a token, on the same ten thousand tokens. The decoders find
 * their tokens in the cache, so their times leave out the analyzer's.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(HotSpots.TOKENS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class HotSpots {
  static final int TOKENS = 10_000;
  private static final int SENTENCE_LENGTH = 20;

  private final Model model = Models.load(Models.DEFAULT_VARIANT);
  private final byte[] modelFile = model.toBytes();
  private final Lexicon lexicon = Lexicons.load("hspell");
  private final Engine engine = new Engine(model, WordList.NONE, 0);
  private final Engine greedy = new Engine(model, WordList.NONE, 1);
  private final List<String> tokens = readTokens();
  private final List<Sentence> sentences =
      IntStream.range(0, TOKENS / SENTENCE_LENGTH)
          .mapToObj(i -> tokens.subList(i * SENTENCE_LENGTH, (i + 1) * SENTENCE_LENGTH))
          .map(Sentence::ofForms)
          .toList();
  private final String text = String.join("\n\n", sentences.stream().map(Sentence::text).toList());
  private final List<Sentence> parsed = sentences.stream().map(greedy::parse).toList();

  private static List<String> readTokens() {
    String data = Objects.requireNonNull(System.getenv("SARIG_DATA"), "SARIG_DATA is not set");
    return new FreshText(Path.of(data, "raw/wikipedia-lines.txt"))
        .take(TOKENS).stream()
            .flatMap(line -> List.of(line.split(" +")).stream())
            .limit(TOKENS)
            .toList();
  }

  @Benchmark
  public Object segment() {
    return model.segmenter().segment(text);
  }

  @Benchmark
  public void normalize(Blackhole sink) {
    tokens.forEach(token -> sink.consume(Spelling.key(token)));
  }

  @Benchmark
  public void lookUpInLexicon(Blackhole sink) {
    tokens.forEach(token -> sink.consume(lexicon.lookup(token)));
  }

  @Benchmark
  public void analyzeUncached(Blackhole sink) {
    tokens.forEach(token -> sink.consume(model.analyzer().analyze(token)));
  }

  @Benchmark
  public void disambiguate(Blackhole sink) {
    sentences.forEach(sentence -> sink.consume(engine.tag(sentence)));
  }

  @Benchmark
  public void parseJointly(Blackhole sink) {
    sentences.forEach(sentence -> sink.consume(engine.parse(sentence)));
  }

  @Benchmark
  public void parseGreedily(Blackhole sink) {
    sentences.forEach(sentence -> sink.consume(greedy.parse(sentence)));
  }

  @Benchmark
  public Object writeConllu() throws IOException {
    StringWriter out = new StringWriter();
    OutputFormat.CONLLU.open(out).writeAll(parsed);
    return out;
  }

  /** This one is in microseconds a model. */
  @Benchmark
  @OperationsPerInvocation(1)
  public Object loadModel() {
    return Model.read("the model", new ByteArrayInputStream(modelFile));
  }
}
