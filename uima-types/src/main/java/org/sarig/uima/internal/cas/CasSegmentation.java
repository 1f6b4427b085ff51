package org.sarig.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.jcas.JCas;
import org.sarig.SarigException;
import org.sarig.internal.text.Characters;
import org.sarig.internal.text.Segmenter;
import org.sarig.internal.text.Span;

/**
 * Adds the sentences and tokens that a CAS lacks, and leaves those that it has.
 *
 * @param zoneTypes the types whose boundaries no sentence crosses
 */
public record CasSegmentation(
    List<String> zoneTypes, boolean sentencePerLine, boolean writeSentence, boolean writeToken) {
  public static final String DIV = TypeNames.DKPRO + "segmentation.type.Div";
  public static final CasSegmentation USUAL = new CasSegmentation(List.of(DIV), false, true, true);

  public void apply(JCas jcas, Segmenter segmenter) {
    String text = Values.orEmpty(jcas.getDocumentText());
    BitSet covered = new BitSet();
    for (Token token : jcas.getAnnotationIndex(Token.class)) {
      int begin = Math.max(0, token.getBegin());
      covered.set(begin, Math.max(begin, Math.min(text.length(), token.getEnd())));
    }
    List<Span> given = givenSentences(jcas, text);
    for (Span zone : given.isEmpty() ? zones(jcas, text) : given) {
      if (!given.isEmpty() && (!writeToken || isTokenized(zone, text, covered))) {
        continue;
      }
      boolean oneSentence = sentencePerLine || !given.isEmpty();
      for (List<Span> tokens :
          oneSentence ? segmenter.segmentLine(zone.of(text)) : segmenter.segment(zone.of(text))) {
        int shift = zone.begin();
        if (writeSentence && given.isEmpty()) {
          int end = tokens.get(tokens.size() - 1).end();
          new Sentence(jcas, shift + tokens.get(0).begin(), shift + end).addToIndexes();
        }
        for (Span token : writeToken ? tokens : List.<Span>of()) {
          addUncovered(jcas, shift + token.begin(), shift + token.end(), covered);
        }
      }
    }
  }

  /** Where tokens cover most of a sentence, the rest was left out on purpose, as stop words are. */
  private static boolean isTokenized(Span sentence, String text, BitSet covered) {
    int balance = 0;
    for (int i = sentence.begin(); i < sentence.end(); i++) {
      if (!Characters.isSpace(text.charAt(i))) {
        balance += covered.get(i) ? 1 : -1;
      }
    }
    return balance >= 0;
  }

  /** Makes a token of each part of a span that is in none yet. */
  private static void addUncovered(JCas jcas, int begin, int end, BitSet covered) {
    for (int from = begin; from < end; from++) {
      int to = from;
      while (to < end && !covered.get(to)) {
        to++;
      }
      if (from < to
          && !jcas.getDocumentText().substring(from, to).chars().allMatch(Characters::isSpace)) {
        new Token(jcas, from, to).addToIndexes();
      }
      from = to;
    }
  }

  private static List<Span> givenSentences(JCas jcas, String text) {
    List<Span> given = new ArrayList<>();
    for (Sentence sentence : jcas.getAnnotationIndex(Sentence.class)) {
      int begin =
          Math.max(sentence.getBegin(), given.isEmpty() ? 0 : given.get(given.size() - 1).end());
      int end = Math.min(text.length(), sentence.getEnd());
      if (begin < end) {
        given.add(new Span(begin, end));
      }
    }
    return given;
  }

  private List<Span> zones(JCas jcas, String text) {
    SortedSet<Integer> cuts = new TreeSet<>();
    for (String name : zoneTypes) {
      Type type = jcas.getTypeSystem().getType(name);
      if (type != null) {
        for (AnnotationFS zone : jcas.getCas().getAnnotationIndex(type)) {
          cuts.add(zone.getBegin());
          cuts.add(zone.getEnd());
        }
      } else if (!name.equals(DIV)) {
        throw new SarigException("zoneTypes: the type system has no type " + name);
      }
    }
    for (int i = 0; sentencePerLine && i < text.length(); i++) {
      if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
        cuts.add(i);
      }
    }
    List<Span> zones = new ArrayList<>();
    int begin = 0;
    for (int cut : cuts.subSet(0, text.length())) {
      zones.add(new Span(begin, cut));
      begin = cut;
    }
    zones.add(new Span(begin, text.length()));
    return zones;
  }
}
