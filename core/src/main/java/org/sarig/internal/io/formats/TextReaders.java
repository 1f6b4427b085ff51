package org.sarig.internal.io.formats;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.text.Segmenter;
import org.sarig.internal.text.SentenceStream;
import org.sarig.internal.text.Span;
import org.sarig.internal.text.TokenizedText;

/** Makes sentences of bare tokens from plain text. */
public final class TextReaders {
  /** Past this length a line is handled in pieces, so that one endless line streams too. */
  private static final int LONG_LINE = 1 << 20;

  private TextReaders() {}

  static SentenceReader text(Reader in, Segmenter segmenter) {
    return of(segmenter.segment(in));
  }

  /** Makes a sentence of each that the stream finds. */
  public static SentenceReader of(SentenceStream stream) {
    return () -> {
      if (!stream.hasNext()) {
        return null;
      }
      TokenizedText next = stream.next();
      return sentence(next.text(), next.tokens(), stream.spaceAfter());
    };
  }

  static SentenceReader lines(Lines lines, Segmenter segmenter) {
    Queue<Sentence> pending = new ArrayDeque<>();
    return () -> {
      for (String line; pending.isEmpty() && (line = lines.next(LONG_LINE)) != null; ) {
        pending.addAll(sentences(line, segmenter.segmentLine(line)));
      }
      return pending.poll();
    };
  }

  /** Makes a sentence of each list of spans that a segmenter found in the text. */
  public static List<Sentence> sentences(String text, List<List<Span>> segmented) {
    List<Sentence> sentences = new ArrayList<>();
    for (int i = 0; i < segmented.size(); i++) {
      List<Span> spans = segmented.get(i);
      boolean spaceAfter =
          i + 1 == segmented.size()
              || spans.get(spans.size() - 1).end() < segmented.get(i + 1).get(0).begin();
      sentences.add(sentence(text, spans, spaceAfter));
    }
    return sentences;
  }

  private static Sentence sentence(String text, List<Span> spans, boolean spaceAtEnd) {
    int begin = spans.get(0).begin();
    List<Token> tokens = new ArrayList<>(spans.size());
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      boolean spaceAfter =
          i + 1 == spans.size() ? spaceAtEnd : span.end() < spans.get(i + 1).begin();
      tokens.add(new Token(span.of(text), span.begin() - begin, spaceAfter));
    }
    return new Sentence("", text.substring(begin, spans.get(spans.size() - 1).end()), tokens);
  }
}
