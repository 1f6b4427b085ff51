package org.sarig.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.text.Characters;
import org.sarig.internal.text.Span;
import org.sarig.uima.type.ConllUSentence;
import org.sarig.uima.type.ConllUToken;
import org.sarig.uima.type.TokenLattice;

/**
 * A CAS seen as core's sentences: the one mapping between the two.
 *
 * <pre>{@code
 * CasDocument document = new CasDocument(jcas);
 * for (CasSentence sentence : document.sentences()) {
 *   sentence.putTree(engine.parseWords(sentence.read()));
 * }
 * document.commit();
 * }</pre>
 *
 * <p>It reads each index once and changes none before {@link #commit}, after which it is stale.
 */
public final class CasDocument {
  final JCas jcas;
  final String text;
  final IndexEdits edits;
  final WordLinks links;
  final MorphologyMapping morphology;

  final HostWords hosts;

  /** DKPro's JCas class has no accessor for this feature, and older type systems lack it. */
  final @Nullable Feature order;

  final boolean showsNetworkProbabilities;

  public CasDocument(JCas jcas) {
    this(jcas, false);
  }

  /** Opens a document, whose words are read with a network's probabilities or without. */
  public CasDocument(JCas jcas, boolean showsNetworkProbabilities) {
    this.showsNetworkProbabilities = showsNetworkProbabilities;
    this.jcas = jcas;
    this.text = Values.orEmpty(jcas.getDocumentText());
    this.edits = new IndexEdits(jcas);
    this.links = new WordLinks(edits);
    this.morphology = new MorphologyMapping(edits);
    this.hosts = new HostWords(edits);
    this.order = jcas.getCasType(Token.class).getFeatureByBaseName("order");
  }

  /** Returns what messages call the document. */
  public static String name(JCas jcas) {
    return id(jcas).isEmpty() ? "the document" : id(jcas);
  }

  /** Returns the document's id, or nothing. */
  public static String id(JCas jcas) {
    return jcas.getDocumentAnnotationFs() instanceof DocumentMetaData metadata
        ? Values.orEmpty(metadata.getDocumentId())
        : "";
  }

  /**
   * Throws if the view has no text but another has, which would else pass for an empty document.
   */
  public static void requireTextInView(JCas jcas) {
    if (!Values.orEmpty(jcas.getDocumentText()).isEmpty()) {
      return;
    }
    List<String> others = new ArrayList<>();
    jcas.getCas()
        .getViewIterator()
        .forEachRemaining(
            view -> {
              if (!Values.orEmpty(view.getDocumentText()).isEmpty()) {
                others.add(view.getViewName());
              }
            });
    if (!others.isEmpty()) {
      throw new SarigException(
          "the view "
              + jcas.getViewName()
              + ", which Sarig reads, has no text; the text is in the view "
              + String.join(" and the view ", others));
    }
  }

  /** Returns the sentences that have tokens. A token belongs to the sentence in which it starts. */
  public List<CasSentence> sentences() {
    Sweep<Token> words = new Sweep<>(jcas, Token.class);
    Sweep<SurfaceForm> surfaces = new Sweep<>(jcas, SurfaceForm.class);
    Sweep<TokenLattice> lattices = new Sweep<>(jcas, TokenLattice.class);
    Sweep<ConllUToken> cells = new Sweep<>(jcas, ConllUToken.class);
    Sweep<ConllUSentence> lines = new Sweep<>(jcas, ConllUSentence.class);
    List<CasSentence> sentences = new ArrayList<>();
    int covered = 0;
    for (var sentence :
        jcas.getAnnotationIndex(
            de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence.class)) {
      int begin = Math.max(covered, sentence.getBegin());
      int end = Math.min(text.length(), sentence.getEnd());
      List<CasToken> tokens = group(words.startingIn(begin, end), surfaces);
      for (CasToken token : tokens) {
        token.lattice = lattices.at(token.begin, token.end);
        token.cells = cells.at(token.begin, token.end);
        covered = token.end;
      }
      if (!tokens.isEmpty()) {
        String id = Values.orEmpty(sentence.getId());
        sentences.add(
            new CasSentence(this, id, new Span(begin, end), tokens, lines.at(begin, end)));
      }
    }
    return sentences;
  }

  /** Returns the sentences, or says what is missing if there is text and none of it is in one. */
  public List<CasSentence> requireSentences() {
    List<CasSentence> sentences = sentences();
    if (sentences.isEmpty() && !text.chars().allMatch(Characters::isSpace)) {
      String missing = jcas.getAnnotationIndex(Token.class).isEmpty() ? "tokens" : "sentences";
      throw new SarigException(
          name(jcas) + " has no " + missing + ": run SarigSegmenter or another segmenter first");
    }
    return sentences;
  }

  /** Groups words into surface tokens: those under one SurfaceForm, and those that overlap. */
  private List<CasToken> group(List<Token> words, Sweep<SurfaceForm> surfaces) {
    words.sort(Comparator.comparingInt(Token::getBegin).thenComparingInt(this::order));
    List<CasToken> tokens = new ArrayList<>(words.size());
    int next = 0;
    while (next < words.size()) {
      int first = next;
      int begin = words.get(first).getBegin();
      List<SurfaceForm> over = surfaces.startingIn(begin, begin + 1);
      int end = over.isEmpty() ? begin : over.get(0).getEnd();
      do {
        end = Math.max(end, words.get(next++).getEnd());
      } while (next < words.size() && words.get(next).getBegin() < end);
      if (end > text.length()) {
        throw new SarigException(name(jcas) + ": the token at " + begin + " ends after the text");
      }
      if (begin < end) {
        CasToken token = new CasToken(begin, end, List.copyOf(words.subList(first, next)));
        token.surface = over.isEmpty() ? null : over.get(0);
        tokens.add(token);
      }
    }
    return tokens;
  }

  private int order(Token word) {
    return order == null ? 0 : word.getIntValue(order);
  }

  /** Puts the changes into the indexes. */
  public void commit() {
    edits.apply();
    hosts.redirectReferences();
  }
}
