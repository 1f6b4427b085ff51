package org.sarig.internal.text;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Finds sentences and surface tokens, the way one treebank does. It is immutable and thread-safe.
 *
 * <p>The text is cut at white space into chunks, and each chunk is judged by its {@link Spelling},
 * so typographic variants, points and invisible marks cannot change a cut. A chunk falls into
 * {@link Atoms}. Whether a mark among them stays with its neighbours is decided by the language's
 * spelling, then by the treebank's {@link Conventions}, then by what is usual. {@link LineJoiner}
 * judges line ends and {@link SentenceEnds} stops. Every step looks a bounded way ahead, so time is
 * linear and memory is flat. Every character but white space lands in exactly one token.
 */
public final class Segmenter {
  /** A longer sentence is cut, at white space if it has any. */
  public static final int MAX_TOKENS = 500;

  /** A longer token is cut. */
  public static final int MAX_TOKEN_LENGTH = 1 << 24;

  private final Conventions conventions;
  private final SentenceEnds ends;

  private Segmenter(Conventions conventions, SentenceEnds ends) {
    this.conventions = conventions;
    this.ends = ends;
  }

  /** Learns from a treebank's sentences; from none, it keeps to what is usual. */
  public static Segmenter learn(List<TokenizedText> sentences) {
    return new Segmenter(ConventionLearner.learn(sentences), SentenceEnds.learn(sentences));
  }

  public static Segmenter read(SectionReader in) {
    return new Segmenter(Conventions.read(in), SentenceEnds.read(in));
  }

  public void write(SectionWriter out) {
    conventions.write(out);
    ends.write(out);
  }

  /** Gives the sentences of running text, each as its tokens. */
  public List<List<Span>> segment(String text) {
    return spans(stream(new ChunkScanner(text, false), true));
  }

  /** Gives the same sentences one at a time, reading no further than it must. */
  public SentenceStream segment(Reader text) {
    return stream(new ChunkScanner(text), true);
  }

  /** Tokenizes one sentence: none if it is blank, and several only past {@link #MAX_TOKENS}. */
  public List<List<Span>> segmentLine(String line) {
    return spans(stream(new ChunkScanner(line, true), false));
  }

  private SentenceStream stream(ChunkScanner scanner, boolean findEnds) {
    return new SentenceStream(
        new LineJoiner(scanner, ends), new Tokenizer(conventions), findEnds ? ends : null);
  }

  private static List<List<Span>> spans(SentenceStream stream) {
    List<List<Span>> sentences = new ArrayList<>();
    while (stream.hasNext()) {
      List<Span> tokens = new ArrayList<>(stream.next().tokens());
      int begin = (int) stream.begin();
      tokens.replaceAll(token -> new Span(begin + token.begin(), begin + token.end()));
      sentences.add(tokens);
    }
    return sentences;
  }
}
