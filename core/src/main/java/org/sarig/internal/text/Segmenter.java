package org.sarig.internal.text;

import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Finds sentences and surface tokens, the way one treebank does. It is immutable and thread-safe.
 *
 * <p>The text is cut at white space into chunks, and each chunk is judged by its {@link Spelling},
 * so typographic variants, points and invisible marks cannot change a cut. A chunk falls into
 * {@link Atoms}. Whether a mark among them stays with its neighbours is decided by the language's
 * spelling, then by the treebank's {@link Conventions}, then by what is usual. {@link LineJoiner}
 * judges line ends and {@link Stops} stops; {@link UnpunctuatedText} cuts where there are none.
 * {@link Regrouping} then parts and joins tokens, if the treebank does. Every step looks a bounded
 * way ahead, so time is linear and memory is flat. Every character but white space lands in exactly
 * one token.
 */
public final class Segmenter {
  /** A longer sentence is cut, at white space if it has any. */
  public static final int MAX_TOKENS = 500;

  /** A longer token is cut. */
  public static final int MAX_TOKEN_LENGTH = 1 << 24;

  private final Conventions conventions;
  private final SentenceEnds ends;
  private final Rules rules;
  private final @Nullable LikelyEnds likelyEnds;
  private final Regrouping regrouping;

  private Segmenter(
      Conventions conventions,
      SentenceEnds ends,
      Rules rules,
      @Nullable LikelyEnds likelyEnds,
      Regrouping regrouping) {
    this.regrouping = regrouping;
    this.conventions = conventions;
    this.ends = ends;
    this.rules = rules;
    this.likelyEnds = likelyEnds;
  }

  /** Learns from a treebank's sentences; from none, it keeps to what is usual. */
  public static Segmenter learn(List<TokenizedText> sentences) {
    return learn(sentences, Map.of());
  }

  /**
   * Learns also from punctuated texts where the sentences of unpunctuated text are likely to end.
   *
   * @param texts by the names that errors call them
   */
  public static Segmenter learn(List<TokenizedText> sentences, Map<String, Reader> texts) {
    Segmenter byRules = withRules(sentences, Rules.EVERYDAY);
    Regrouping regrouping =
        Regrouping.learn(
            sentences, line -> byRules.segmentLine(line).stream().flatMap(List::stream).toList());
    Segmenter plain =
        new Segmenter(byRules.conventions, byRules.ends, byRules.rules, null, regrouping);
    if (texts.isEmpty() && sentences.size() < LikelyEndsLearner.MIN_SENTENCES) {
      return plain;
    }
    List<Iterator<TokenizedText>> sources = new ArrayList<>();
    texts.forEach((name, text) -> sources.add(plain.stoppedSentences(name, text)));
    LikelyEndsLearner learner = new LikelyEndsLearner();
    learner.learn(sources);
    learner.learn(List.of(sentences.iterator()));
    return new Segmenter(
        plain.conventions, plain.ends, plain.rules, learner.result(sentences), regrouping);
  }

  static Segmenter withRules(List<TokenizedText> sentences, Rules rules) {
    return new Segmenter(
        ConventionLearner.learn(sentences, rules),
        SentenceEnds.learn(sentences),
        rules,
        null,
        Regrouping.NONE);
  }

  /** Leaves out headlines and list items, which a line end sets apart in any text. */
  private Iterator<TokenizedText> stoppedSentences(String name, Reader text) {
    Iterator<TokenizedText> sentences =
        StreamSupport.stream(
                Spliterators.spliteratorUnknownSize(segment(text), Spliterator.ORDERED), false)
            .filter(sentence -> SentenceEnds.endsInStop(sentence.text()))
            .iterator();
    if (!sentences.hasNext()) {
      throw new SarigException(
          name + ": no sentence in it ends in a stop, so it cannot show where sentences end");
    }
    return sentences;
  }

  public static Segmenter read(SectionReader in) {
    Conventions conventions = Conventions.read(in);
    SentenceEnds ends = SentenceEnds.read(in);
    if (in.version() < 2) {
      return new Segmenter(conventions, ends, Rules.ORIGINAL, null, Regrouping.NONE);
    }
    Rules rules = in.readEnum(Rules.class);
    return new Segmenter(
        conventions,
        ends,
        rules,
        in.readBoolean() ? LikelyEnds.read(in) : null,
        Regrouping.read(in));
  }

  public void write(SectionWriter out) {
    conventions.write(out);
    ends.write(out);
    out.writeEnum(rules);
    out.writeBoolean(likelyEnds != null);
    if (likelyEnds != null) {
      likelyEnds.write(out);
    }
    regrouping.write(out);
  }

  /** Gives the rules by which its tokens are cut, and are to be spelled. */
  public Rules rules() {
    return rules;
  }

  /** Gives the sentences of running text, each as its tokens. */
  public List<List<Span>> segment(String text) {
    return spans(stream(new ChunkScanner(text, false, rules), true));
  }

  /** Gives the same sentences one at a time, reading no further than it must. */
  public SentenceStream segment(Reader text) {
    return stream(new ChunkScanner(text, rules), true);
  }

  /** Tokenizes one sentence: none if it is blank, and several only past {@link #MAX_TOKENS}. */
  public List<List<Span>> segmentLine(String line) {
    return spans(stream(new ChunkScanner(line, true, rules), false));
  }

  private SentenceStream stream(ChunkScanner scanner, boolean findEnds) {
    Chunks chunks = new LineJoiner(scanner, ends, rules);
    if (findEnds && likelyEnds != null) {
      chunks = new UnpunctuatedText(chunks, likelyEnds);
    }
    return new SentenceStream(
        chunks, new Tokenizer(conventions, rules), regrouping, findEnds ? ends : null, rules);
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
