package org.sarig.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.TextMarks;
import org.sarig.internal.text.Span;

/** Gives the sentences of a CAS their {@link TextMarks}, from the document's own text. */
public final class CasMarks {
  private final String text;
  private final List<CasSentence> sentences;
  private final Sweep<Paragraph> paragraphs;
  private final TextMarks.@Nullable Marker marker;
  private int next;

  /** Starts a document, whose name may be empty. */
  public CasMarks(JCas jcas, String name, List<CasSentence> sentences, TextMarks marks) {
    this.text = Values.orEmpty(jcas.getDocumentText());
    this.sentences = sentences;
    this.paragraphs = new Sweep<>(jcas, Paragraph.class);
    this.marker = marks.isNone() ? null : marks.start(name);
  }

  /** Marks what was read from the next sentence. */
  public Sentence mark(Sentence read) {
    if (marker == null) {
      return read;
    }
    List<Span> spans = sentences.get(next).tokenSpans();
    String before = next == 0 ? text.substring(0, spans.get(0).begin()) : "";
    int end =
        ++next < sentences.size() ? sentences.get(next).tokenSpans().get(0).begin() : text.length();
    List<TextMarks.Typed> typed = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      int gapEnd = i + 1 < spans.size() ? spans.get(i + 1).begin() : end;
      typed.add(
          new TextMarks.Typed(spans.get(i).of(text), text.substring(spans.get(i).end(), gapEnd)));
    }
    return marker.mark(
        read, before, typed, !paragraphs.startingIn(0, spans.get(0).end()).isEmpty());
  }
}
