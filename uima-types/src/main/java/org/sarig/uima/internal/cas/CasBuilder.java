package org.sarig.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.text.Span;
import org.sarig.uima.type.ConllUSentence;
import org.sarig.uima.type.ConllUToken;

/**
 * Fills an empty CAS from sentences. The document's text is theirs, a sentence a line, with an
 * empty line where a CoNLL-U comment starts a paragraph or a document.
 */
public final class CasBuilder {
  private final String name;
  private final StringBuilder text = new StringBuilder();
  private final List<Sentence> sentences = new ArrayList<>();
  private final List<Integer> offsets = new ArrayList<>();
  private boolean hasLattices;

  /** Starts a document, which errors call {@code name}. */
  public CasBuilder(String name) {
    this.name = name;
  }

  /** Adds the next sentence, or refuses it if the document has grown too large. */
  public CasBuilder add(Sentence sentence) {
    if (sentence.tokens().isEmpty()) {
      return this;
    }
    if (!sentences.isEmpty() && startsParagraph(sentence)) {
      text.append(text.charAt(text.length() - 1) == '\n' ? "\n" : "\n\n");
    }
    sentences.add(sentence);
    offsets.add(text.length());
    text.append(sentence.text());
    if (sentence.tokens().get(sentence.tokens().size() - 1).spaceAfter()) {
      text.append('\n');
    }
    hasLattices |= sentence.tokens().get(0).lattice() != null;
    CasLimits.check(name, text.length(), hasLattices);
    return this;
  }

  private static boolean startsParagraph(Sentence sentence) {
    return sentence.comments().stream()
        .anyMatch(comment -> comment.startsWith("# newpar") || comment.startsWith("# newdoc"));
  }

  /** Sets the text and adds the annotations. The builder is used up. */
  public void fill(JCas jcas) {
    jcas.setDocumentText(text.toString());
    addParagraphs(jcas);
    CasDocument document = new CasDocument(jcas);
    Collections.reverse(sentences);
    for (int offset : offsets) {
      // Letting go of each sentence keeps the document from being in memory twice.
      annotate(document, sentences.remove(sentences.size() - 1), offset);
    }
    document.commit();
  }

  private void addParagraphs(JCas jcas) {
    if (sentences.stream().noneMatch(CasBuilder::startsParagraph)) {
      return;
    }
    int first = 0;
    for (int i = 0; i < sentences.size(); i++) {
      if (i + 1 == sentences.size() || startsParagraph(sentences.get(i + 1))) {
        int end = offsets.get(i) + sentences.get(i).text().length();
        new Paragraph(jcas, offsets.get(first), end).addToIndexes();
        first = i + 1;
      }
    }
  }

  private static void annotate(CasDocument document, Sentence source, int offset) {
    JCas jcas = document.jcas;
    Span span = new Span(offset, offset + source.text().length());
    document
        .edits
        .add(
            new de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence(
                jcas, span.begin(), span.end()))
        .setId(Values.orNull(source.id()));
    if ((!source.comments().isEmpty() || !source.emptyNodes().isEmpty())
        && CasTypes.has(jcas, ConllUSentence.class)) {
      ConllUSentence lines = document.edits.add(new ConllUSentence(jcas, span.begin(), span.end()));
      lines.setComments(Values.array(jcas, source.comments()));
      lines.setEmptyNodes(Values.array(jcas, source.emptyNodes()));
    }
    List<CasToken> tokens = new ArrayList<>();
    for (var token : source.tokens()) {
      CasToken added = new CasToken(offset + token.begin(), offset + token.end(), List.of());
      if ((!token.misc().isEmpty() || token.spaceAfter() != added.spaceAfter(document.text))
          && CasTypes.has(jcas, ConllUToken.class)) {
        ConllUToken cells = document.edits.add(new ConllUToken(jcas, added.begin, added.end));
        cells.setMisc(Values.orNull(token.misc()));
        cells.setSpaceAfter(token.spaceAfter());
      }
      tokens.add(added);
    }
    CasSentence sentence = new CasSentence(document, source.id(), span, tokens, null);
    sentence.putWords(source, EnumSet.allOf(Layer.class));
    sentence.putLattices(source);
    sentence.putTree(source);
    sentence.putPhrases(source);
    sentence.putCells(source);
  }
}
